import { RefreshCw } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { byId, client } from '../../../api/client.js';
import type { Schema } from '../../../api/types.js';
import { useFormats } from '../../../i18n/use-formats.js';
import { ActionButton } from '../../../ui/action-button.js';
import { Badge } from '../../../ui/badge.js';
import { Button } from '../../../ui/button.js';
import { Card } from '../../../ui/card.js';
import { FormDialog } from '../../../ui/dialog.js';
import { Notice } from '../../../ui/notice.js';
import { Titled } from '../../../ui/table.js';
import { useDialog } from '../../../ui/use-dialog.js';

export function KeysCard({ tool }: { tool: Schema<'LmsTool'> }): ReactNode {
  const t = useTranslations('lms.keys');
  const format = useFormats();
  const dialog = useDialog();
  const confirmRotation = () =>
    dialog.open((close) => (
      <FormDialog
        title={t('rotate')}
        submitLabel={t('rotate')}
        action={() => client.POST('/api/v1/lti/keys')}
        onClose={close}
      >
        <p>{t('rotateText')}</p>
      </FormDialog>
    ));
  const rotate = (
    <Button icon={RefreshCw} onPress={confirmRotation}>
      {t('rotate')}
    </Button>
  );
  return (
    <Card title={t('title')} actions={rotate} flush>
      <ul className="rows">
        {!tool.hasSecretKey && (
          <li>
            <Notice tone="warn">{t('noSecretKey')}</Notice>
          </li>
        )}
        {tool.keys.map(({ id, createdAt, publishedUntil }) => (
          <li key={id} className="row">
            <div className="grow">
              <Titled title={<code>{id}</code>} detail={t('made', { date: format.date(createdAt) })} />
            </div>
            {publishedUntil ? (
              <>
                <Badge>{t('retired', { date: format.date(publishedUntil) })}</Badge>
                <ActionButton compact action={() => client.DELETE('/api/v1/lti/keys/{id}', byId(id))}>
                  {t('withdraw')}
                </ActionButton>
              </>
            ) : (
              <Badge tone="good">{t('signs')}</Badge>
            )}
          </li>
        ))}
      </ul>
      {dialog.element}
    </Card>
  );
}
