import type { CompletionSource } from '@codemirror/autocomplete';
import { yaml, yamlLanguage } from '@codemirror/lang-yaml';
import { lintGutter, type Diagnostic } from '@codemirror/lint';
import type { ChangeSpec, Extension, Text } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { basicSetup } from 'codemirror';
import type { Finding } from '../findings.js';
import { suggestionsAt, type JsonSchema } from './completions.js';

function completeFrom(schema: JsonSchema): CompletionSource {
  return (context) => {
    const word = context.matchBefore(/\w*/);
    if (!word || (word.from === word.to && !context.explicit)) return null;
    const hasColon = context.state.sliceDoc(word.to, word.to + 1) === ':';
    const options = suggestionsAt(schema, context.state.doc.toString(), word.from, word.to).map(
      ({ label, kind, description }) => ({
        label,
        type: kind === 'key' ? 'property' : 'enum',
        apply: kind === 'key' && !hasColon ? `${label}: ` : label,
        info: description,
      }),
    );
    return { from: word.from, options, validFor: /^\w*$/ };
  };
}

/** Tab is left to move the focus, so the editor is no trap for a keyboard. */
export function editorExtensions(schema: JsonSchema, label: string): Extension {
  return [
    basicSetup,
    yaml(),
    yamlLanguage.data.of({ autocomplete: completeFrom(schema) }),
    lintGutter(),
    EditorView.lineWrapping,
    EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
    EditorView.cspNonce.of(document.querySelector<HTMLElement>('meta[property="csp-nonce"]')?.nonce ?? ''),
  ];
}

export function offsetOf(text: Text, { line, column }: Pick<Finding, 'line' | 'column'>): number {
  const { from, to } = text.line(Math.min(Math.max(line, 1), text.lines));
  return Math.min(from + Math.max(column - 1, 0), to);
}

export function toDiagnostic(text: Text, finding: Finding): Diagnostic {
  const from = offsetOf(text, finding);
  return { from, to: text.lineAt(from).to, severity: finding.severity, message: finding.message };
}

/** The least change that makes one text the other, so that the cursor and the scroll position stay. */
export function changeBetween(old: string, text: string): ChangeSpec {
  const shorter = Math.min(old.length, text.length);
  let [head, tail] = [0, 0];
  while (head < shorter && old[head] === text[head]) head++;
  while (tail < shorter - head && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
  return { from: head, to: old.length - tail, insert: text.slice(head, text.length - tail) };
}
