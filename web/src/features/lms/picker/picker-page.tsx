import { ClipboardList, Library, Plus } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { api, byId, client } from '../../../api/client.js';
import { useAll } from '../../../api/paging.js';
import type { Schema } from '../../../api/types.js';
import { useParam } from '../../../lib/use-param.js';
import { ActionButton } from '../../../ui/action-button.js';
import { LinkButton } from '../../../ui/button.js';
import { Card } from '../../../ui/card.js';
import { EmptyState } from '../../../ui/empty-state.js';
import { Checkbox } from '../../../ui/fields.js';
import { Form } from '../../../ui/form.js';
import { Page } from '../../../ui/page.js';
import { Titled } from '../../../ui/table.js';
import { Status } from '../../assignments/status.js';
import { useCourse, useCourseFormats } from '../../courses/use-course.js';
import '../lms.css';
import { awaitedChoice, useChoice } from './use-choice.js';

/** Where an instructor arrives from the LMS's "select content", or from a link that has no assignment. */
export function PickerPage(): ReactNode {
  const t = useTranslations('lms.picker');
  const { id, path } = useCourse();
  const selection = api.useSuspenseQuery('get', '/api/v1/lti/selections/{id}', byId(useParam('selectionId'))).data;
  const assignments = useAll(['assignments', id], (query) =>
    client.GET('/api/v1/courses/{id}/assignments', { params: { path: { id }, query } }),
  ).toReversed();
  const choose = useChoice(selection);
  const [ids, setIds] = useState<string[]>([]);
  const [publish, setPublish] = useState(true);
  useEffect(() => awaitedChoice.set(selection), [selection]);

  const { purpose, acceptsMany, linkTitle } = selection;
  const toggle = (id: string) =>
    setIds(ids.includes(id) ? ids.filter((other) => other !== id) : [...(acceptsMany ? ids : []), id]);
  const create = (
    <>
      <LinkButton icon={Library} to={`${path}/library`}>
        {t('fromLibrary')}
      </LinkButton>
      <LinkButton icon={Plus} to={`${path}/assignments/new`}>
        {t('fromBank')}
      </LinkButton>
    </>
  );
  return (
    <Page
      title={t('title')}
      subtitle={purpose === 'link' ? t('linkText', { title: linkTitle ?? '' }) : t('text')}
      actions={create}
    >
      <Form
        submitLabel={t(`submit.${purpose}`)}
        isDisabled={ids.length === 0}
        action={() => choose(ids, publish)}
        otherButton={<ActionButton action={() => choose([])}>{t(`cancel.${purpose}`)}</ActionButton>}
      >
        <Card flush>
          {assignments.length === 0 ? (
            <EmptyState icon={ClipboardList} title={t('none')} text={t('noneText')} />
          ) : (
            <div className="rows" role="group" aria-label={t('title')}>
              {assignments.map((assignment) => (
                <Option key={assignment.id} assignment={assignment}>
                  <input
                    type={acceptsMany ? 'checkbox' : 'radio'}
                    name="assignment"
                    checked={ids.includes(assignment.id)}
                    onChange={() => toggle(assignment.id)}
                  />
                </Option>
              ))}
            </div>
          )}
        </Card>
        {assignments.some(({ id, publishedAt }) => ids.includes(id) && !publishedAt) && (
          <Checkbox value={publish} onChange={setPublish}>
            {t('publish')}
          </Checkbox>
        )}
      </Form>
    </Page>
  );
}

function Option({ assignment, children }: { assignment: Schema<'Assignment'>; children: ReactNode }) {
  const t = useTranslations();
  const format = useCourseFormats();
  const { title, maxPoints, dueAt } = assignment;
  const facts = [t('work.worth', { count: maxPoints }), dueAt && t('lms.picker.due', { time: format.time(dueAt) })];
  return (
    <label className="row lms-option">
      {children}
      <div className="grow">
        <Titled title={title} detail={facts.filter(Boolean).join(' · ')} />
      </div>
      <Status assignment={assignment} />
    </label>
  );
}
