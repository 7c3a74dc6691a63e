import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Dialog as AriaDialog, Heading, Modal, ModalOverlay } from 'react-aria-components';
import { useTranslations } from 'use-intl';
import { Boundary } from './boundary.js';
import { Button } from './button.js';
import { Form, type FormProps } from './form.js';
import './overlays.css';

export interface Closable {
  onClose: () => void;
}

interface Props extends Partial<Closable> {
  title: string;
  wide?: boolean;
  children: ReactNode;
}

/** Open for as long as it is rendered. Without `onClose` it cannot be dismissed. */
export function Dialog({ title, wide, onClose, children }: Props): ReactNode {
  const t = useTranslations('common');
  return (
    <ModalOverlay isOpen onOpenChange={onClose} className="backdrop">
      <Modal className={wide ? 'modal wide' : 'modal'}>
        <AriaDialog className="stack">
          <div className="modal-header">
            <Heading slot="title">
              <bdi>{title}</bdi>
            </Heading>
            {onClose && <Button variant="quiet" icon={X} aria-label={t('close')} onPress={onClose} />}
          </div>
          <Boundary>{children}</Boundary>
        </AriaDialog>
      </Modal>
    </ModalOverlay>
  );
}

type FormDialogProps<Result> = FormProps<Result> & Closable & { title: string; wide?: boolean };

/** A form that closes when it has been accepted. With only a sentence inside, it asks for confirmation. */
export function FormDialog<Result>({ title, wide, onClose, onDone, ...form }: FormDialogProps<Result>): ReactNode {
  const t = useTranslations('common');
  return (
    <Dialog {...{ title, wide, onClose }}>
      <Form
        {...form}
        otherButton={<Button onPress={onClose}>{t('cancel')}</Button>}
        onDone={(result) => {
          onClose();
          return onDone?.(result);
        }}
      />
    </Dialog>
  );
}
