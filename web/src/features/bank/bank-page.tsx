import { ClipboardPlus, FileDown, FileUp, FolderDown, Plus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Link } from 'react-router';
import { useTranslations } from 'use-intl';
import { Button, LinkButton } from '../../ui/button.js';
import { Card } from '../../ui/card.js';
import { Checkbox } from '../../ui/fields.js';
import { Page } from '../../ui/page.js';
import { useDialog } from '../../ui/use-dialog.js';
import { useCourse } from '../courses/use-course.js';
import { ExportDialog } from './export-dialog.js';
import { Filters, useFilter } from './filters.js';
import { DownloadDialog } from './folder/download-dialog.js';
import { UploadDialog } from './folder/upload-dialog.js';
import { ProblemMenu } from './problem-menu.js';
import { ProblemTable } from './problem-table.js';
import { SelectionBar, useSelection } from './selection.js';
import { builderPath, useFacets, useProblems } from './use-problems.js';

export function BankPage(): ReactNode {
  const t = useTranslations('bank');
  const { path, isInstructor } = useCourse();
  const [fields, filter] = useFilter();
  const [archived, setArchived] = useState(false);
  const pages = useProblems(filter, archived);
  const selection = useSelection();
  const dialog = useDialog();

  const download = (
    <Button icon={FolderDown} onPress={() => dialog.open((close) => <DownloadDialog onClose={close} />)}>
      {t('downloadAll')}
    </Button>
  );
  const add = isInstructor && (
    <>
      <Button icon={FileUp} onPress={() => dialog.open((close) => <UploadDialog onClose={close} />)}>
        {t('upload')}
      </Button>
      <LinkButton variant="primary" icon={Plus} to="new">
        {t('new')}
      </LinkButton>
    </>
  );
  return (
    <Page
      title={t('title')}
      actions={
        <>
          {download}
          {add}
        </>
      }
    >
      <Filters fields={fields} facets={useFacets()}>
        <Checkbox value={archived} onChange={setArchived}>
          {t('archived')}
        </Checkbox>
      </Filters>
      <Card flush>
        <ProblemTable
          pages={pages}
          selection={archived ? undefined : selection}
          titleOf={({ id, title }) => <Link to={id}>{title}</Link>}
          menuOf={(problem) => <ProblemMenu problem={problem} />}
          isFiltered={archived || Object.values(filter).some(Boolean)}
        />
      </Card>
      <SelectionBar selection={selection}>
        <Button
          icon={FileDown}
          onPress={() => dialog.open((close) => <ExportDialog problemIds={selection.ids} onClose={close} />)}
        >
          {t('export')}
        </Button>
        {isInstructor && (
          <LinkButton variant="primary" icon={ClipboardPlus} to={builderPath(path, selection.ids)}>
            {t('assign')}
          </LinkButton>
        )}
      </SelectionBar>
      {dialog.element}
    </Page>
  );
}
