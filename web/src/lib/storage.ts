export interface Shelf<Value> {
  read: () => Value | undefined;
  /** Undefined removes the value. */
  write: (value: Value | undefined) => void;
}

type Area = 'localStorage' | 'sessionStorage';

/** What storage refused. It lasts as long as the page. */
const unstored = new Map<string, string>();

/** One JSON value in the browser's storage. In a frame even naming the storage may throw, and then memory serves. */
export function shelf<Value>(name: string, area: Area = 'localStorage'): Shelf<Value> {
  const key = `varignon:${name}`;
  return {
    read: () => {
      try {
        return JSON.parse(unstored.get(key) ?? globalThis[area].getItem(key) ?? '') as Value;
      } catch {
        return undefined;
      }
    },
    write: (value) => {
      unstored.delete(key);
      try {
        if (value === undefined) globalThis[area].removeItem(key);
        else globalThis[area].setItem(key, JSON.stringify(value));
      } catch {
        if (value !== undefined) unstored.set(key, JSON.stringify(value));
      }
    },
  };
}
