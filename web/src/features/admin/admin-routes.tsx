import { Activity, School, Users, Webhook } from 'lucide-react';
import type { ReactNode } from 'react';
import { Navigate, Route, Routes } from 'react-router';
import { useTranslations } from 'use-intl';
import { useProfile } from '../../session/use-profile.js';
import { NotFoundPage } from '../../shell/not-found-page.js';
import { Shell } from '../../shell/shell.js';
import { LmsAdminPage } from '../lms/admin/lms-admin-page.js';
import { WebhookPage } from '../webhooks/webhook-page.js';
import { WebhooksPage } from '../webhooks/webhooks-page.js';
import { QueuesPage } from './queues-page.js';
import { UsersPage } from './users-page.js';

export function AdminRoutes(): ReactNode {
  const t = useTranslations();
  if (!useProfile().isAdmin) return <Navigate replace to="/" />;
  const sections = [
    { to: '/admin/users', label: t('admin.users'), icon: Users },
    { to: '/admin/lms', label: t('lms.title'), icon: School },
    { to: '/admin/webhooks', label: t('webhooks.title'), icon: Webhook },
    { to: '/admin/queues', label: t('admin.queues'), icon: Activity },
  ];
  return (
    <Shell place={t('shell.administration')} sections={sections}>
      <Routes>
        <Route index element={<Navigate replace to="/admin/users" />} />
        <Route path="users" element={<UsersPage />} />
        <Route path="lms" element={<LmsAdminPage />} />
        <Route path="webhooks" element={<WebhooksPage />} />
        <Route path="webhooks/:webhookId" element={<WebhookPage />} />
        <Route path="queues" element={<QueuesPage />} />
        <Route path="*" element={<NotFoundPage />} />
      </Routes>
    </Shell>
  );
}
