import { ClipboardPlus, History, Save, Undo2 } from 'lucide-react';
import { useRef, useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { useNavigate } from 'react-router';
import { useTranslations } from 'use-intl';
import { bodyOf, byId, client, rawBody } from '../../api/client.js';
import type { Schema } from '../../api/types.js';
import { useAction } from '../../api/use-action.js';
import { Badge } from '../../ui/badge.js';
import { Button, LinkButton } from '../../ui/button.js';
import { Card } from '../../ui/card.js';
import { ErrorNotice, Notice } from '../../ui/notice.js';
import { Page } from '../../ui/page.js';
import { Tabs } from '../../ui/tabs.js';
import { notify } from '../../ui/toasts.js';
import { useDialog } from '../../ui/use-dialog.js';
import { builderPath } from '../bank/use-problems.js';
import { useCourse } from '../courses/use-course.js';
import './authoring.css';
import { Findings, useFindings, type Finding } from './findings.js';
import { SettingsForm } from './form/settings-form.js';
import { PreviewTabs } from './preview/preview-tabs.js';
import { usePreview } from './preview/use-preview.js';
import { SourceEditor, type SourceEditorHandle } from './source/source-editor.js';
import { useUnsavedSource, type UnsavedSource } from './use-unsaved-source.js';
import { VersionsDialog } from './versions-dialog.js';

type Problem = Schema<'ProblemWithSource'>;

interface Props {
  /** What unsaved changes are kept under. */
  name: string;
  source: string;
  /** Absent until it is first saved. */
  problem?: Problem;
}

export function Editor({ name, source, problem }: Props): ReactNode {
  const t = useTranslations();
  const { path, isInstructor } = useCourse();
  const text = useUnsavedSource(name, source, problem?.version);
  const save = useSave(text, problem);
  const dialog = useDialog();
  const mustSave = !problem || text.isChanged;

  const actions = (
    <>
      {text.isChanged && (
        <Button variant="quiet" icon={Undo2} onPress={text.forget}>
          {t('authoring.discard')}
        </Button>
      )}
      {problem && (
        <Button
          icon={History}
          onPress={() =>
            dialog.open((close) => <VersionsDialog problemId={problem.id} onLoad={text.edit} onClose={close} />)
          }
        >
          {t('authoring.versions')}
        </Button>
      )}
      {isInstructor && !mustSave && (
        <LinkButton icon={ClipboardPlus} to={builderPath(path, [problem.id])}>
          {t('bank.assign')}
        </LinkButton>
      )}
      {isInstructor && (
        <Button
          variant="primary"
          icon={Save}
          isDisabled={!mustSave}
          isPending={save.isPending}
          onPress={() => save.mutate(text.source)}
        >
          {t('common.save')}
        </Button>
      )}
    </>
  );
  return (
    <Page
      title={problem?.title ?? t('bank.new')}
      back={{ to: `${path}/problems`, label: t('bank.title') }}
      subtitle={
        <>
          {problem && <Badge>{t('authoring.version', { number: problem.version })}</Badge>}
          {mustSave && <Badge tone="warn">{t('authoring.unsaved')}</Badge>}
        </>
      }
      actions={actions}
    >
      {text.wasRestored && <Notice>{t('authoring.restored')}</Notice>}
      <ErrorNotice error={save.variables === text.source && save.error} />
      <Workbench source={text.source} onChange={text.edit} />
      {dialog.element}
    </Page>
  );
}

function useSave(text: UnsavedSource, problem?: Problem) {
  const t = useTranslations('authoring');
  const course = useCourse();
  const navigate = useNavigate();
  function send(source: string) {
    const body = rawBody(source, 'application/yaml');
    if (!problem) return client.POST('/api/v1/courses/{id}/problems', { ...byId(course.id), ...body });
    return client.PUT('/api/v1/problems/{id}', {
      params: { path: { id: problem.id }, query: { baseVersion: text.baseVersion } },
      ...body,
    });
  }
  return useAction(
    async (source: string) => ({ ...(await bodyOf(send(source))), source }),
    ({ id, version, source }) => {
      text.markSaved(source, version);
      notify(t(problem ? 'savedVersion' : 'savedNew', { number: version }));
      return problem ?? navigate(`${course.path}/problems/${id}`, { replace: true });
    },
  );
}

function Workbench({ source, onChange }: { source: string; onChange: (source: string) => void }) {
  const t = useTranslations('authoring');
  const preview = usePreview(source);
  const findings = useFindings(preview, source);
  const editor = useRef<SourceEditorHandle>(null);
  const [tab, setTab] = useState('form');
  function show(finding: Finding) {
    flushSync(() => setTab('source'));
    editor.current?.goTo(finding);
  }
  return (
    <div className="workbench">
      <Card flush>
        <Tabs
          label={t('edit')}
          selected={tab}
          onSelect={setTab}
          tabs={[
            {
              id: 'form',
              label: t('tabs.form'),
              content: <SettingsForm {...{ source, onChange }} variant={preview.variant} />,
            },
            {
              id: 'source',
              label: t('tabs.source'),
              staysMounted: true,
              content: <SourceEditor ref={editor} {...{ source, onChange, findings }} />,
            },
          ]}
        />
        <Findings findings={findings} onPick={show} />
      </Card>
      <Card flush>
        <PreviewTabs preview={preview} />
      </Card>
    </div>
  );
}
