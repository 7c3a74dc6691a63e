import { FileUp, FolderUp } from 'lucide-react';
import { useState, type DragEvent, type ReactNode } from 'react';
import { FileTrigger } from 'react-aria-components';
import { useTranslations } from 'use-intl';
import { Button } from './button.js';
import './fields.css';

interface Props {
  /** Extensions, such as `.csv`. */
  accept: string[];
  /** Takes several files, or all those of a folder. */
  multiple?: boolean;
  onChoose: (files: File[]) => void;
  children: ReactNode;
}

/** Takes files from a button or from a drop. */
export function FileDrop({ accept, multiple, onChoose, children }: Props): ReactNode {
  const t = useTranslations('common');
  const [isOver, setOver] = useState(false);
  const choose = (files: FileList | null) => files?.length && onChoose([...files]);
  const hover = (over: boolean) => (event: DragEvent) => {
    event.preventDefault();
    setOver(over);
    if (event.type === 'drop') choose(event.dataTransfer.files);
  };
  return (
    <div
      className="file-drop row"
      data-over={isOver || undefined}
      onDragOver={hover(true)}
      onDragLeave={hover(false)}
      onDrop={hover(false)}
    >
      <span className={multiple ? 'grow whole-row' : 'grow'}>{children}</span>
      <FileTrigger acceptedFileTypes={accept} allowsMultiple={multiple} onSelect={choose}>
        <Button icon={FileUp}>{t(multiple ? 'chooseFiles' : 'chooseFile')}</Button>
      </FileTrigger>
      {multiple && (
        <FileTrigger acceptDirectory onSelect={choose}>
          <Button icon={FolderUp}>{t('chooseFolder')}</Button>
        </FileTrigger>
      )}
    </div>
  );
}
