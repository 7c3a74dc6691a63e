import { bodyOf, byId, client } from '../../api/client.js';
import { useWholeBank } from '../bank/use-problems.js';
import { useCourse } from '../courses/use-course.js';

export interface Adoption {
  /** The id of the course's copy of an entry, if it has one. */
  copyOf: (entryId: string) => string | undefined;
  /** Copies the entries that the course lacks. Gives the id of each one's copy, in order. */
  adopt: (entryIds: string[]) => Promise<string[]>;
}

/** A copy is known by its path, which is the entry's id until someone moves or archives it. */
export function useAdoption(): Adoption {
  const { id } = useCourse();
  const bank = useWholeBank();
  const copyOf = (entryId: string) => bank.find(({ path }) => path === `${entryId}.yaml`)?.id;

  async function adopt(entryIds: string[]) {
    const ids = entryIds.filter((entryId) => !copyOf(entryId));
    const copy = () =>
      bodyOf(client.POST('/api/v1/courses/{id}/problems/from-library', { ...byId(id), body: { ids } }));
    const copies = ids.length > 0 ? (await copy()).items : [];
    return entryIds.flatMap((entryId) => copyOf(entryId) ?? copies[ids.indexOf(entryId)]?.id ?? []);
  }
  return { copyOf, adopt };
}
