import { useParams } from 'react-router';

/** A parameter that the enclosing route is known to have. */
export function useParam(name: string): string {
  const value = useParams()[name];
  if (value === undefined) throw new Error(`The route has no parameter ${name}`);
  return value;
}
