import { CONDITION, type ValueType } from '../../../expressions/types.js';
import type { Definition } from '../definition/definition.js';
import { MODES } from '../equilibrium/conditions.js';
import { readLimitName, typeOfResult, writeLimitName } from './catalogue.js';

export function resultType(definition: Definition, name: string): ValueType | undefined {
  const limit = readLimitName(name);
  if (!limit) return typeInOneState(definition, name);
  const free = definition.freeTypes.get(limit.name);
  if (!free || limit.inner === undefined) return free;
  return limit.inner === 'mode' ? { kind: 'word', options: MODES } : typeInOneState(definition, limit.inner);
}

function typeInOneState({ catalogue, freeTypes, members }: Definition, name: string): ValueType | undefined {
  if (name === 'equilibrium') return CONDITION;
  if (name === 'zeroForceMembers') return { kind: 'set', members: members.map((member) => member.name) };
  const result = catalogue.get(name);
  return freeTypes.get(name) ?? (result && typeOfResult(result));
}

export function resultNames({ catalogue, freeTypes }: Definition): string[] {
  const inOneState = [...new Set(['equilibrium', 'zeroForceMembers', ...freeTypes.keys(), ...catalogue.keys()])];
  const atLimits = [...freeTypes.keys()].flatMap((name) =>
    [undefined, 'mode', ...inOneState].flatMap((inner) =>
      (['min', 'max'] as const).map((end) => writeLimitName({ name, end, inner })),
    ),
  );
  return [...inOneState, ...atLimits];
}
