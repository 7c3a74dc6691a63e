import type { Schema } from '../../api/types.js';

type Summary = Pick<Schema<'SittingSummary'>, 'phase' | 'opensAt' | 'dueAt' | 'closesAt'>;

const timeOf = (time: string | null) => (time ? Date.parse(time) : Number.MAX_SAFE_INTEGER);

/** What is due soonest comes first, and of what is over, the most recent. */
export function toAgenda<One extends Summary>(sittings: One[]): Record<'current' | 'upcoming' | 'past', One[]> {
  const inPhase = (...phases: Summary['phase'][]) => sittings.filter(({ phase }) => phases.includes(phase));
  return {
    current: inPhase('unstarted', 'open', 'late').sort((a, b) => timeOf(a.dueAt) - timeOf(b.dueAt)),
    upcoming: inPhase('upcoming').sort((a, b) => timeOf(a.opensAt) - timeOf(b.opensAt)),
    past: inPhase('closed').sort((a, b) => timeOf(b.closesAt) - timeOf(a.closesAt)),
  };
}

/** The one time that matters now, and the message that says it. */
export function nextMoment({
  phase,
  opensAt,
  dueAt,
  closesAt,
}: Summary): { kind: 'opens' | 'due' | 'closes' | 'lateUntil' | 'wasDue'; at: string } | undefined {
  if (phase === 'upcoming' && opensAt) return { kind: 'opens', at: opensAt };
  if (phase === 'late' && closesAt) return { kind: 'lateUntil', at: closesAt };
  if (dueAt) return { kind: phase === 'closed' ? 'wasDue' : 'due', at: dueAt };
  return closesAt && phase !== 'closed' ? { kind: 'closes', at: closesAt } : undefined;
}

/** Points so far. Work that has not opened, and an exam whose marks are withheld, would only drag the share down. */
export function totalOf(sittings: Pick<Schema<'SittingSummary'>, 'phase' | 'points' | 'maxPoints'>[]): {
  points: number;
  maxPoints: number;
} {
  const marked = sittings.filter(({ phase, points }) => phase !== 'upcoming' && points !== null);
  return {
    points: marked.reduce((sum, { points }) => sum + (points ?? 0), 0),
    maxPoints: marked.reduce((sum, { maxPoints }) => sum + maxPoints, 0),
  };
}
