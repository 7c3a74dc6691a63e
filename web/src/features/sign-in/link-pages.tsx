import { useSuspenseQuery } from '@tanstack/react-query';
import { useLayoutEffect, type ReactNode } from 'react';
import { useLocation, useNavigate } from 'react-router';
import { useTranslations } from 'use-intl';
import { bodyOf, client } from '../../api/client.js';
import { suggestLocale } from '../../i18n/locale.js';
import { useFields } from '../../lib/use-fields.js';
import { readHandover } from '../../session/handover.js';
import { beginTabSession } from '../../session/session.js';
import { Doorway } from '../../shell/doorway.js';
import { TextField } from '../../ui/fields.js';
import { Form } from '../../ui/form.js';
import { Notice } from '../../ui/notice.js';
import { enterAfresh } from './enter.js';
import { NewPasswordField } from './new-password-field.js';

/** A link's secret is its fragment. Once it is used, the address is replaced, so it stays out of the history. */
function useLink() {
  const navigate = useNavigate();
  return {
    secret: useLocation().hash.slice(1),
    enter: ({ token }: { token: string }) => {
      enterAfresh(token);
      return navigate('/', { replace: true });
    },
  };
}

/** Where a demo link or a launch from an LMS arrives. */
export function EnterPage(): ReactNode {
  const { hash } = useLocation();
  const navigate = useNavigate();
  useLayoutEffect(() => {
    const handover = readHandover(hash);
    if (handover?.locale) suggestLocale(handover.locale);
    if (handover) enterAfresh(handover.token, beginTabSession);
    // The router listens only once its own effect has run, which is after this one.
    queueMicrotask(() => void navigate(handover?.to ?? '/', { replace: true }));
  }, [hash, navigate]);
  return null;
}

export function SetupPage(): ReactNode {
  const t = useTranslations();
  const { secret, enter } = useLink();
  const { values, bind } = useFields({ name: '', email: '', password: '' });
  return (
    <Doorway title={t('signIn.setupTitle')}>
      <Form
        submitLabel={t('signIn.setupSubmit')}
        action={() => bodyOf(client.POST('/api/v1/setup', { body: { ...values, secret } }))}
        onDone={enter}
      >
        <p className="muted">{t('signIn.setupText')}</p>
        <TextField label={t('common.name')} autoComplete="name" isRequired {...bind('name')} />
        <TextField label={t('common.email')} type="email" autoComplete="username" isRequired {...bind('email')} />
        <NewPasswordField {...bind('password')} />
      </Form>
    </Doorway>
  );
}

/** An invitation, or a link that resets a password. */
export function JoinPage(): ReactNode {
  const t = useTranslations('signIn');
  return (
    <Doorway title={t('joinTitle')}>
      <JoinForm />
    </Doorway>
  );
}

function JoinForm() {
  const t = useTranslations();
  const { secret, enter } = useLink();
  const { values, bind } = useFields({ password: '' });
  const { name, email, courseName } = useSuspenseQuery({
    queryKey: ['link', secret],
    queryFn: () => bodyOf(client.POST('/api/v1/links/inspect', { body: { secret } })),
    staleTime: 'static',
  }).data;
  return (
    <Form
      submitLabel={t('signIn.joinSubmit')}
      action={() => bodyOf(client.POST('/api/v1/links/redeem', { body: { ...values, secret } }))}
      onDone={enter}
    >
      <p>{courseName ? t('signIn.joinCourse', { name, course: courseName }) : t('signIn.joinAccount', { name })}</p>
      <TextField label={t('common.email')} type="email" autoComplete="username" isReadOnly value={email} />
      <NewPasswordField {...bind('password')} />
      {courseName && <Notice>{t('signIn.samePassword')}</Notice>}
    </Form>
  );
}
