import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { bodyOf, client } from '../../api/client.js';
import { useAll } from '../../api/paging.js';
import { useFormats } from '../../i18n/use-formats.js';
import { ActionButton } from '../../ui/action-button.js';
import { Dialog, type Closable } from '../../ui/dialog.js';
import { PagedTable } from '../../ui/paged-table.js';
import { Titled } from '../../ui/table.js';

interface Props extends Closable {
  problemId: string;
  onLoad: (source: string) => void;
}

export function VersionsDialog(props: Props): ReactNode {
  const t = useTranslations('authoring');
  return (
    <Dialog title={t('versions')} wide onClose={props.onClose}>
      <p className="muted">{t('versionsText')}</p>
      <Versions {...props} />
    </Dialog>
  );
}

function Versions({ problemId: id, onLoad, onClose }: Props) {
  const t = useTranslations();
  const format = useFormats();
  const versions = useAll(['versions', id], (query) =>
    client.GET('/api/v1/problems/{id}/versions', { params: { path: { id }, query } }),
  );
  async function load(version: number) {
    onLoad(
      (await bodyOf(client.GET('/api/v1/problems/{id}/versions/{version}', { params: { path: { id, version } } })))
        .source,
    );
    onClose();
  }
  return (
    <PagedTable
      label={t('authoring.versions')}
      rows={versions.toSorted((a, b) => b.version - a.version)}
      rowKey={({ version }) => version}
      columns={[
        {
          heading: t('bank.version'),
          cell: ({ version, title }) => <Titled title={t('authoring.version', { number: version })} detail={title} />,
        },
        { heading: t('authoring.author'), isMinor: true, cell: ({ author }) => author },
        { heading: t('common.created'), isMinor: true, cell: ({ createdAt }) => format.time(createdAt) },
        {
          heading: t('common.actions'),
          kind: 'actions',
          cell: ({ version }) => (
            <ActionButton compact action={() => load(version)}>
              {t('authoring.load')}
            </ActionButton>
          ),
        },
      ]}
    />
  );
}
