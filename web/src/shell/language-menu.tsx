import { Languages } from 'lucide-react';
import type { ReactNode } from 'react';
import { useLocale, useTranslations } from 'use-intl';
import { client } from '../api/client.js';
import { queryClient } from '../api/query-client.js';
import { languageOf, LANGUAGES, withRegion, type Language } from '../i18n/languages.js';
import { chooseLocale } from '../i18n/locale.js';
import { session } from '../session/session.js';
import { Button } from '../ui/button.js';
import { Menu } from '../ui/menu.js';
import { useToastedAction } from '../ui/toasts.js';

async function switchTo(language: Language) {
  const locale = withRegion(language, navigator.languages);
  chooseLocale(locale);
  const { token, isExpired } = session.get();
  if (!token || isExpired) return;
  await client.PATCH('/api/v1/me', { body: { locale } });
  // Statements, feedback and previews come from the server, in the language that it knows the user by.
  await queryClient.invalidateQueries();
}

export function LanguageMenu(): ReactNode {
  const t = useTranslations('shell');
  const current = languageOf(useLocale());
  const { run } = useToastedAction();
  return (
    <Menu
      trigger={
        <Button variant="quiet" icon={Languages}>
          <span className="visually-hidden">{t('language')}</span>
          <span className="wide-only">{LANGUAGES[current]}</span>
        </Button>
      }
      entries={Object.entries(LANGUAGES).map(([language, label]) => ({
        label,
        lang: language,
        onAction: () => run(() => switchTo(language as Language)),
      }))}
    />
  );
}
