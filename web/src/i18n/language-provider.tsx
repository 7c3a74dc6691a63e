import { Suspense, use, useDeferredValue, useLayoutEffect, type ReactNode } from 'react';
import { I18nProvider } from 'react-aria-components';
import { IntlProvider } from 'use-intl';
import { useStore } from '../lib/store.js';
import type english from './catalogues/en/index.js';
import { formattingLocale, languageOf, type Language } from './languages.js';
import { locale } from './locale.js';

declare module 'use-intl' {
  interface AppConfig {
    Messages: typeof english;
  }
}

type Catalogue = Promise<{ default: typeof english }>;

const catalogues: Partial<Record<Language, Catalogue>> = {};

function catalogueOf(language: Language): Catalogue {
  return (catalogues[language] ??= import(`./catalogues/${language}/index.ts`) as Catalogue);
}

export function LanguageProvider({ children }: { children: ReactNode }): ReactNode {
  // The old language stays on the screen while the new one loads.
  const tag = useDeferredValue(useStore(locale));
  return (
    <Suspense>
      <Translated tag={tag}>{children}</Translated>
    </Suspense>
  );
}

function Translated({ tag, children }: { tag: string; children: ReactNode }) {
  const language = languageOf(tag);
  const messages = use(catalogueOf(language)).default;
  useLayoutEffect(() => {
    document.documentElement.lang = language;
    document.documentElement.dir = language === 'fa' ? 'rtl' : 'ltr';
  }, [language]);

  return (
    <IntlProvider locale={formattingLocale(tag)} messages={messages}>
      <I18nProvider locale={formattingLocale(tag)}>{children}</I18nProvider>
    </IntlProvider>
  );
}
