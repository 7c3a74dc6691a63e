import { Sigma } from 'lucide-react';
import { useCallback, useState, type ReactNode } from 'react';
import { api } from '../../api/client.js';
import type { Schema } from '../../api/types.js';
import { Difficulty } from '../bank/labels.js';
import { SelectBox, type Selection } from '../bank/selection.js';
import { Markup } from '../problem/markup.js';
import { byEntry } from './entry.js';
import './library.css';

interface Props {
  entry: Schema<'LibraryEntry'>;
  selection: Selection;
  onOpen: () => void;
  /** A button for this entry. */
  children?: ReactNode;
}

export function EntryTile({ entry, selection, onOpen, children }: Props): ReactNode {
  return (
    <li className="card entry">
      <Thumbnail id={entry.id} />
      <div className="entry-text stack tight">
        <button type="button" className="cover" onClick={onOpen}>
          <bdi>{entry.title}</bdi>
        </button>
        <div className="row apart">
          <Difficulty level={entry.difficulty} />
          {children}
        </div>
      </div>
      <SelectBox selection={selection} {...entry} />
    </li>
  );
}

/** Asks for its figure only when it is about to come into view. */
function Thumbnail({ id }: { id: string }) {
  const [isNear, setNear] = useState(false);
  const watch = useCallback((box: HTMLDivElement) => {
    const observer = new IntersectionObserver((seen) => seen.some((one) => one.isIntersecting) && setNear(true), {
      rootMargin: '300px',
    });
    observer.observe(box);
    return () => observer.disconnect();
  }, []);
  const { data, isPending } = api.useQuery('get', '/api/v1/library/{topic}/{name}/figure', byEntry(id), {
    enabled: isNear,
    staleTime: 'static',
  });
  return (
    <div ref={watch} className="thumbnail" data-pending={isPending || undefined} aria-hidden>
      {data?.figure ? <Markup html={data.figure.svg} /> : !isPending && <Sigma />}
    </div>
  );
}
