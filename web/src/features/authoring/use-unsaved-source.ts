import { useState } from 'react';
import { shelf } from '../../lib/storage.js';

interface Unsaved {
  source: string;
  /** The version that the author began from, so that saving cannot undo a colleague's later one. */
  baseVersion?: number;
}

export interface UnsavedSource extends Unsaved {
  isChanged: boolean;
  /** The changes come from an earlier visit. */
  wasRestored: boolean;
  edit: (source: string) => void;
  forget: () => void;
  markSaved: (source: string, version: number) => void;
}

/** The text being edited. Changes stay in this browser until they are saved or discarded, so leaving loses nothing. */
export function useUnsavedSource(name: string, savedSource: string, version?: number): UnsavedSource {
  const kept = shelf<Unsaved>(`source:${name}`);
  const [unsaved, setUnsaved] = useState(kept.read);
  const [wasRestored, setRestored] = useState(unsaved !== undefined);
  // CodeMirror has one kind of line break.
  const saved = savedSource.replaceAll(/\r\n?/g, '\n');
  const baseVersion = unsaved?.baseVersion ?? version;

  function keep(changed: Unsaved | undefined) {
    kept.write(changed);
    setUnsaved(changed);
    if (!changed) setRestored(false);
  }
  return {
    source: unsaved?.source ?? saved,
    baseVersion,
    isChanged: unsaved !== undefined,
    wasRestored,
    edit: (source) => keep(source === saved ? undefined : { source, baseVersion }),
    forget: () => keep(undefined),
    // The author may have typed on while the save was on its way.
    markSaved: (sent, newVersion) => {
      const { source = sent } = kept.read() ?? {};
      keep(source === sent ? undefined : { source, baseVersion: newVersion });
    },
  };
}
