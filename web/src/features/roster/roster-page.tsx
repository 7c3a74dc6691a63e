import { FileUp, Link2, UserPlus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { bodyOf, byId, client } from '../../api/client.js';
import { useByName } from '../../lib/use-by-name.js';
import { Badge } from '../../ui/badge.js';
import { Button } from '../../ui/button.js';
import { Card } from '../../ui/card.js';
import { FormDialog } from '../../ui/dialog.js';
import { SearchField } from '../../ui/fields.js';
import { Notice } from '../../ui/notice.js';
import { Page } from '../../ui/page.js';
import { PagedTable } from '../../ui/paged-table.js';
import { Titled } from '../../ui/table.js';
import { useDialog, type DialogSlot } from '../../ui/use-dialog.js';
import { useCourse } from '../courses/use-course.js';
import { ImportDialog } from './import-dialog.js';
import { LinksDialog } from './links-dialog.js';
import { MemberDialog } from './member-dialog.js';
import { MemberMenu } from './member-menu.js';
import { useMembers } from './use-members.js';

export function RosterPage(): ReactNode {
  const t = useTranslations();
  const { isInstructor } = useCourse();
  const members = useMembers();
  const [query, setQuery] = useState('');
  const rows = useByName(members, query);
  const dialog = useDialog();
  const uninvited = members.filter(({ signIn }) => signIn === 'needs-link').length;

  const actions = isInstructor && (
    <>
      <Button icon={UserPlus} onPress={() => dialog.open((close) => <MemberDialog onClose={close} />)}>
        {t('roster.add')}
      </Button>
      <Button variant="primary" icon={FileUp} onPress={() => dialog.open((close) => <ImportDialog onClose={close} />)}>
        {t('roster.import')}
      </Button>
    </>
  );
  return (
    <Page
      title={t('courses.sections.roster')}
      subtitle={t('common.students', { count: members.filter(({ role }) => role === 'student').length })}
      actions={actions}
    >
      {isInstructor && uninvited > 0 && <InviteAll count={uninvited} dialog={dialog} />}
      <div className="row">
        <SearchField label={t('common.searchPeople')} value={query} onChange={setQuery} />
      </div>
      <Card flush>
        <PagedTable
          label={t('courses.sections.roster')}
          rows={rows}
          rowKey={({ userId }) => userId}
          columns={[
            { heading: t('common.name'), cell: ({ name, email }) => <Titled title={name} detail={email} /> },
            { heading: t('roster.role'), cell: ({ role }) => t(`common.roles.${role}`) },
            { heading: t('roster.studentId'), isMinor: true, cell: ({ studentId }) => studentId },
            { heading: t('roster.section'), isMinor: true, cell: ({ section }) => section },
            {
              heading: t('roster.access'),
              isMinor: true,
              cell: ({ signIn }) => (
                <Badge tone={signIn === 'needs-link' ? 'warn' : 'neutral'}>{t(`roster.signIn.${signIn}`)}</Badge>
              ),
            },
            isInstructor && {
              heading: t('common.actions'),
              kind: 'actions',
              cell: (member) => <MemberMenu member={member} dialog={dialog} />,
            },
          ]}
        />
      </Card>
      {dialog.element}
    </Page>
  );
}

function InviteAll({ count, dialog }: { count: number; dialog: DialogSlot }) {
  const t = useTranslations('roster');
  const { id } = useCourse();
  const confirm = (close: () => void) => (
    <FormDialog
      title={t('inviteAll')}
      submitLabel={t('makeLinks')}
      action={() => bodyOf(client.POST('/api/v1/courses/{id}/invitations', byId(id)))}
      onDone={({ items }) => dialog.open((close) => <LinksDialog links={items} onClose={close} />)}
      onClose={close}
    >
      <p>{t('inviteAllText')}</p>
    </FormDialog>
  );
  return (
    <Notice
      action={
        <Button compact icon={Link2} onPress={() => dialog.open(confirm)}>
          {t('inviteAll')}
        </Button>
      }
    >
      {t('uninvited', { count })}
    </Notice>
  );
}
