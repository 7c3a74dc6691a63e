import { Pencil } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { LinkButton } from '../../ui/button.js';
import { Card } from '../../ui/card.js';
import { Dialog, type Closable } from '../../ui/dialog.js';
import { PreviewTabs } from '../authoring/preview/preview-tabs.js';
import { usePreview } from '../authoring/preview/use-preview.js';
import { useCourse } from '../courses/use-course.js';
import { useEntrySource } from './entry.js';

interface Props extends Closable {
  id: string;
  title: string;
  /** More buttons. */
  children: ReactNode;
}

export function EntryDialog({ id, title, onClose, children }: Props): ReactNode {
  const t = useTranslations('library');
  const { path } = useCourse();
  return (
    <Dialog title={title} wide onClose={onClose}>
      <div className="row">
        <LinkButton icon={Pencil} to={`${path}/problems/new?from=${id}`}>
          {t('customize')}
        </LinkButton>
        {children}
      </div>
      <EntryPreview id={id} />
    </Dialog>
  );
}

function EntryPreview({ id }: { id: string }) {
  const preview = usePreview(useEntrySource(id));
  return (
    <Card flush>
      <PreviewTabs preview={preview} />
    </Card>
  );
}
