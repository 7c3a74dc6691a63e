import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import type { Schema } from '../../api/types.js';
import { useFormats } from '../../i18n/use-formats.js';
import { saveFile } from '../../lib/save-file.js';
import { Button } from '../../ui/button.js';
import { CopyField } from '../../ui/copy-field.js';
import { Dialog, type Closable } from '../../ui/dialog.js';
import { linksCsv } from './links-csv.js';

const MOST_LISTED = 5;

/** Links that set passwords. Varignon sends no mail, so whoever made them passes them on. */
export function LinksDialog({ links, onClose }: Closable & { links: Schema<'IssuedLink'>[] }): ReactNode {
  const t = useTranslations('roster');
  const format = useFormats();
  const save = () => saveFile('invitations.csv', new Blob([linksCsv(links)], { type: 'text/csv' }));
  return (
    <Dialog title={t('links', { count: links.length })} onClose={onClose}>
      {links[0] && <p>{t('linksText', { time: format.time(links[0].expiresAt) })}</p>}
      {links.length <= MOST_LISTED &&
        links.map(({ userId, name, url }) => <CopyField key={userId} label={name} value={url} />)}
      {links.length > 1 && (
        <Button variant="primary" icon={Download} onPress={save}>
          {t('downloadLinks')}
        </Button>
      )}
    </Dialog>
  );
}
