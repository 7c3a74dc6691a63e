import { useQuery } from '@tanstack/react-query';
import { useEffect, type ReactNode } from 'react';
import { Outlet, useLocation } from 'react-router';
import { useTranslations } from 'use-intl';
import { locale } from '../../i18n/locale.js';
import { useStore } from '../../lib/store.js';
import { isFramed, session, stampHistory } from '../../session/session.js';
import { profileQuery } from '../../session/use-profile.js';
import { Doorway } from '../../shell/doorway.js';
import { Boundary } from '../../ui/boundary.js';
import { Notice } from '../../ui/notice.js';
import { ExpiredDialog } from './expired-dialog.js';
import { SignInForm } from './sign-in-form.js';

/** Asks for a sign-in at whatever address was opened, so that the user then lands where they meant to. */
export function RequireSession(): ReactNode {
  const t = useTranslations('signIn');
  const { token, isExpired } = useStore(session);
  const profile = useQuery({ ...profileQuery, enabled: token !== null && !isExpired }).data;
  useEffect(stampHistory, [useLocation()]);
  useEffect(() => {
    if (profile?.locale) locale.set(profile.locale);
  }, [profile?.locale]);

  if (!token || (isExpired && !profile)) {
    return <Doorway title={t('title')}>{isFramed ? <Notice>{t('relaunch')}</Notice> : <SignInForm />}</Doorway>;
  }
  return (
    <>
      <Boundary>
        <Outlet />
      </Boundary>
      {isExpired && profile && <ExpiredDialog profile={profile} />}
    </>
  );
}
