import type { ReactNode } from 'react';
import { useSearchParams } from 'react-router';
import { api, byId } from '../../api/client.js';
import { useParam } from '../../lib/use-param.js';
import { useEntrySource } from '../library/entry.js';
import { Editor } from './editor.js';
import starter from './starter.yaml?raw';

function useProblem(id: string) {
  return api.useSuspenseQuery('get', '/api/v1/problems/{id}', byId(id)).data;
}

export function EditProblemPage(): ReactNode {
  const problem = useProblem(useParam('problemId'));
  return <Editor name={problem.id} source={problem.source} problem={problem} />;
}

/** Starts from a library entry, from another problem, or from a small example. */
export function NewProblemPage(): ReactNode {
  const [query] = useSearchParams();
  const [entryId, problemId] = [query.get('from'), query.get('copy')];
  if (entryId) return <FromLibrary id={entryId} />;
  return problemId ? <FromProblem id={problemId} /> : <Editor name="new" source={starter} />;
}

function FromLibrary({ id }: { id: string }) {
  return <Editor name={`new:${id}`} source={useEntrySource(id)} />;
}

function FromProblem({ id }: { id: string }) {
  return <Editor name={`new:${id}`} source={useProblem(id).source} />;
}
