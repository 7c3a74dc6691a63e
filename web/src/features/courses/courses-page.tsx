import { GraduationCap, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link, useNavigate } from 'react-router';
import { useTranslations } from 'use-intl';
import { bodyOf, client } from '../../api/client.js';
import { useFormats } from '../../i18n/use-formats.js';
import { useFields } from '../../lib/use-fields.js';
import { useProfile } from '../../session/use-profile.js';
import { Badge } from '../../ui/badge.js';
import { Button } from '../../ui/button.js';
import { Card } from '../../ui/card.js';
import { FormDialog, type Closable } from '../../ui/dialog.js';
import { EmptyState } from '../../ui/empty-state.js';
import { Page } from '../../ui/page.js';
import { useDialog } from '../../ui/use-dialog.js';
import { CourseFields } from './course-fields.js';
import { useCourses } from './use-courses.js';

export function CoursesPage(): ReactNode {
  const t = useTranslations();
  const format = useFormats();
  const profile = useProfile();
  const courses = useCourses();
  const dialog = useDialog();
  const mayCreate = profile.isAdmin || profile.canCreateCourses || courses.some(({ role }) => role === 'instructor');
  const create = mayCreate && (
    <Button variant="primary" icon={Plus} onPress={() => dialog.open((close) => <NewCourseDialog onClose={close} />)}>
      {t('courses.new')}
    </Button>
  );
  return (
    <Page title={t('shell.courses')} actions={create}>
      {courses.length === 0 && (
        <Card>
          <EmptyState
            icon={GraduationCap}
            title={t('courses.none')}
            text={t(mayCreate ? 'courses.noneToTeach' : 'courses.noneToTake')}
          />
        </Card>
      )}
      <div className="tiles">
        {courses.map(({ id, name, role, createdAt }) => (
          <Card key={id}>
            <h2>
              <Link to={`/courses/${id}`} className="cover">
                <bdi>{name}</bdi>
              </Link>
            </h2>
            <div className="row apart">
              <Badge tone="info">{t(`common.roles.${role}`)}</Badge>
              <span className="muted small">{t('courses.since', { date: format.date(createdAt) })}</span>
            </div>
          </Card>
        ))}
      </div>
      {dialog.element}
    </Page>
  );
}

function NewCourseDialog({ onClose }: Closable) {
  const t = useTranslations();
  const navigate = useNavigate();
  const fields = useFields({ name: '', timeZone: new Intl.DateTimeFormat().resolvedOptions().timeZone });
  return (
    <FormDialog
      title={t('courses.new')}
      submitLabel={t('common.create')}
      action={() => bodyOf(client.POST('/api/v1/courses', { body: fields.values }))}
      onDone={({ id }) => navigate(`/courses/${id}`)}
      onClose={onClose}
    >
      <CourseFields {...fields} />
    </FormDialog>
  );
}
