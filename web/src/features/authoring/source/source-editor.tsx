import { setDiagnostics } from '@codemirror/lint';
import { EditorView } from '@codemirror/view';
import {
  useEffect,
  useEffectEvent,
  useImperativeHandle,
  useLayoutEffect,
  useRef,
  type ReactNode,
  type Ref,
} from 'react';
import { useTranslations } from 'use-intl';
import { api } from '../../../api/client.js';
import type { Finding } from '../findings.js';
import { changeBetween, editorExtensions, offsetOf, toDiagnostic } from './editor-extensions.js';

export interface SourceEditorHandle {
  goTo: (finding: Finding) => void;
}

interface Props {
  ref: Ref<SourceEditorHandle>;
  source: string;
  onChange: (source: string) => void;
  /** Undefined while the text is being checked: the old marks then move along with it. */
  findings?: Finding[];
}

export function SourceEditor({ ref, source, onChange, findings }: Props): ReactNode {
  const t = useTranslations('authoring');
  const schema = api.useSuspenseQuery('get', '/api/v1/problem-schema.json', {}, { staleTime: 'static' }).data;
  const box = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(undefined);

  const report = useEffectEvent(onChange);
  const create = useEffectEvent(() => {
    const listener = EditorView.updateListener.of(
      ({ docChanged, state }) => docChanged && report(state.doc.toString()),
    );
    return new EditorView({
      doc: source,
      parent: box.current ?? undefined,
      extensions: [editorExtensions(schema, t('source')), listener],
    });
  });
  useEffect(() => {
    const editor = (view.current = create());
    return () => editor.destroy();
  }, []);

  useLayoutEffect(() => {
    const shown = view.current?.state.doc.toString() ?? source;
    if (shown !== source) view.current?.dispatch({ changes: changeBetween(shown, source) });
  }, [source]);

  useEffect(() => {
    const state = view.current?.state;
    if (state && findings)
      view.current?.dispatch(
        setDiagnostics(
          state,
          findings.map((finding) => toDiagnostic(state.doc, finding)),
        ),
      );
  }, [findings]);

  useImperativeHandle(ref, () => ({
    goTo: (finding) => {
      view.current?.dispatch({
        selection: { anchor: offsetOf(view.current.state.doc, finding) },
        scrollIntoView: true,
      });
      view.current?.focus();
    },
  }));

  return <div ref={box} className="source-editor" dir="ltr" />;
}
