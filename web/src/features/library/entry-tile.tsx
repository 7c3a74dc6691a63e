import { Sigma } from 'lucide-react';
import { useCallback, useState, type ReactNode } from 'react';
import { api } from '../../api/client.js';
import type { Schema } from '../../api/types.js';
import { Badge } from '../../ui/badge.js';
import { Difficulty, useTopicName } from '../bank/labels.js';
import { SelectBox, type Selection } from '../bank/selection.js';
import { Markup } from '../problem/markup.js';
import { byEntry } from './entry.js';
import './library.css';

interface Props {
  entry: Schema<'LibraryEntry'>;
  selection: Selection;
  onOpen: () => void;
}

export function EntryTile({ entry, selection, onOpen }: Props): ReactNode {
  const topicName = useTopicName();
  return (
    <li className="card entry">
      <Thumbnail id={entry.id} />
      <div className="entry-text stack tight">
        <button type="button" className="cover" onClick={onOpen}>
          <bdi>{entry.title}</bdi>
        </button>
        <div className="row apart">
          {entry.topic && <Badge>{topicName(entry.topic)}</Badge>}
          <Difficulty level={entry.difficulty} />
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
    <div ref={watch} className="thumbnail" aria-hidden>
      {data?.figure ? <Markup html={data.figure.svg} /> : !isPending && <Sigma />}
    </div>
  );
}
