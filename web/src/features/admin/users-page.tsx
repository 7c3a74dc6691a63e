import { UserPlus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { client } from '../../api/client.js';
import type { Schema } from '../../api/types.js';
import { usePages } from '../../api/use-pages.js';
import { useFormats } from '../../i18n/use-formats.js';
import { useDebounced } from '../../lib/use-debounced.js';
import { Badge } from '../../ui/badge.js';
import { Button } from '../../ui/button.js';
import { Card } from '../../ui/card.js';
import { SearchField } from '../../ui/fields.js';
import { GrowingTable } from '../../ui/growing-table.js';
import { Page } from '../../ui/page.js';
import { Titled } from '../../ui/table.js';
import { useDialog } from '../../ui/use-dialog.js';
import { UserDialog } from './user-dialog.js';
import { UserMenu } from './user-menu.js';

export function UsersPage(): ReactNode {
  const t = useTranslations();
  const format = useFormats();
  const dialog = useDialog();
  const [search, setSearch] = useState('');
  const q = useDebounced(search);
  const pages = usePages(['users', q], (query) => client.GET('/api/v1/users', { params: { query: { ...query, q } } }));
  const add = (
    <Button variant="primary" icon={UserPlus} onPress={() => dialog.open((close) => <UserDialog onClose={close} />)}>
      {t('admin.newUser')}
    </Button>
  );
  return (
    <Page title={t('admin.users')} actions={add}>
      <div className="row">
        <SearchField label={t('common.searchPeople')} value={search} onChange={setSearch} />
      </div>
      <Card flush>
        <GrowingTable
          label={t('admin.users')}
          pages={pages}
          rowKey={({ id }) => id}
          columns={[
            { heading: t('common.name'), cell: ({ name, email }) => <Titled title={name} detail={email} /> },
            { heading: t('admin.rights'), cell: (user) => <Rights user={user} /> },
            { heading: t('signIn.password'), isMinor: true, cell: ({ password }) => t(`admin.passwords.${password}`) },
            { heading: t('common.created'), isMinor: true, cell: ({ createdAt }) => format.date(createdAt) },
            { heading: t('common.actions'), kind: 'actions', cell: (user) => <UserMenu user={user} dialog={dialog} /> },
          ]}
        />
      </Card>
      {dialog.element}
    </Page>
  );
}

function Rights({ user }: { user: Schema<'User'> }) {
  const t = useTranslations('admin');
  if (user.isAdmin) return <Badge tone="info">{t('administrator')}</Badge>;
  return user.canCreateCourses && <Badge>{t('createsCourses')}</Badge>;
}
