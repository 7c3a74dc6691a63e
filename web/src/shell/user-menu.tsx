import { CircleUserRound, GraduationCap, LogOut, ShieldCheck, UserRoundCog } from 'lucide-react';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { useTranslations } from 'use-intl';
import { client } from '../api/client.js';
import { endSession } from '../session/session.js';
import { useProfile } from '../session/use-profile.js';
import { Button } from '../ui/button.js';
import { Menu } from '../ui/menu.js';

export function UserMenu(): ReactNode {
  const t = useTranslations('shell');
  const profile = useProfile();
  const navigate = useNavigate();
  const go = (path: string) => () => void navigate(path);

  async function signOut() {
    // Without a connection the token cannot be revoked, but this browser still forgets it.
    await client.DELETE('/api/v1/sessions/current').catch(() => undefined);
    endSession();
    await navigate('/');
  }

  return (
    <Menu
      trigger={
        <Button variant="quiet" icon={CircleUserRound}>
          <bdi className="wide-only">{profile.name}</bdi>
        </Button>
      }
      entries={[
        !profile.courseId && { label: t('courses'), icon: GraduationCap, onAction: go('/courses') },
        profile.isAdmin && { label: t('administration'), icon: ShieldCheck, onAction: go('/admin') },
        !profile.courseId && { label: t('account'), icon: UserRoundCog, onAction: go('/account') },
        { label: t('signOut'), icon: LogOut, onAction: () => void signOut() },
      ]}
    />
  );
}
