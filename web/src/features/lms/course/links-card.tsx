import { Link2, Pause, Play, Send } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useTranslations } from 'use-intl';
import { byId, client } from '../../../api/client.js';
import type { Schema } from '../../../api/types.js';
import { Badge } from '../../../ui/badge.js';
import { Card } from '../../../ui/card.js';
import { FormDialog } from '../../../ui/dialog.js';
import { EmptyState } from '../../../ui/empty-state.js';
import { Menu } from '../../../ui/menu.js';
import { Table, Titled } from '../../../ui/table.js';
import { useToastedAction } from '../../../ui/toasts.js';
import { useDialog } from '../../../ui/use-dialog.js';
import { useCourse } from '../../courses/use-course.js';
import { DeliveryCounts } from '../delivery-badge.js';

type LmsLink = Schema<'LmsLink'>;

export function LinksCard({ links }: { links: LmsLink[] }): ReactNode {
  const t = useTranslations();
  const { path, isInstructor } = useCourse();
  const name = ({ assignment, title, isOpened }: LmsLink) => (
    <Titled
      title={<Link to={`${path}/assignments/${assignment.id}`}>{assignment.title}</Link>}
      detail={isOpened ? title !== assignment.title && title : t('lms.links.unopened')}
    />
  );
  const state = ({ isActive, grades }: LmsLink) =>
    isActive ? <DeliveryCounts counts={grades} /> : <Badge>{t('lms.links.stopped')}</Badge>;
  return (
    <Card title={t('lms.links.title')} flush>
      {links.length === 0 ? (
        <EmptyState icon={Link2} title={t('lms.links.none')} text={t('lms.links.noneText')} />
      ) : (
        <Table
          label={t('lms.links.title')}
          rows={links}
          rowKey={({ id }) => id}
          columns={[
            { heading: t('lms.assignment'), cell: name },
            { heading: t('lms.grades.title'), cell: state },
            isInstructor && { heading: t('common.actions'), kind: 'actions', cell: (link) => <LinkMenu {...link} /> },
          ]}
        />
      )}
    </Card>
  );
}

function LinkMenu({ id, assignment, isActive }: LmsLink) {
  const t = useTranslations('lms.links');
  const label = useTranslations('common')('actionsFor', { name: assignment.title });
  const course = useCourse();
  const dialog = useDialog();
  const { run } = useToastedAction();
  const confirm = (what: 'sendAll' | 'stop', action: () => Promise<unknown>) => () =>
    dialog.open((close) => (
      <FormDialog title={assignment.title} submitLabel={t(what)} action={action} onClose={close}>
        <p>{t(`${what}Text`)}</p>
      </FormDialog>
    ));
  const sendAll = () =>
    client.POST('/api/v1/courses/{id}/lms/grades/resend', { ...byId(course.id), body: { linkId: id, all: true } });
  const toggle = () => client.PATCH('/api/v1/lti/links/{id}', { ...byId(id), body: { isActive: !isActive } });
  return (
    <>
      <Menu
        trigger={label}
        entries={[
          isActive && { label: t('sendAll'), icon: Send, onAction: confirm('sendAll', sendAll) },
          isActive && { label: t('stop'), icon: Pause, onAction: confirm('stop', toggle) },
          !isActive && { label: t('resume'), icon: Play, onAction: () => run(toggle) },
        ]}
      />
      {dialog.element}
    </>
  );
}
