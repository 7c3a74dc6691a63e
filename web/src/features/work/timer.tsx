import { Timer as TimerIcon } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { useFormatter, useTranslations } from 'use-intl';
import { refresh } from '../../api/query-client.js';
import { clockFace, showsTimer, warningAt } from './countdown.js';
import type { Sitting } from './use-sitting.js';

const TICK_MS = 500;
/** After the end, the worker takes a moment to mark the drafts. */
const RECHECK_MS = [1000, 5000, 15_000];

/** Counts down to `until`, and then reads the page again, since what it may show has changed. */
function useSecondsLeft(until: string, now: () => number): number {
  const end = Date.parse(until);
  const [seconds, setSeconds] = useState(() => Math.max(0, Math.ceil((end - now()) / 1000)));
  useEffect(() => {
    const timer = setInterval(() => setSeconds(Math.max(0, Math.ceil((end - now()) / 1000))), TICK_MS);
    return () => clearInterval(timer);
  }, [end, now]);
  const isOver = seconds === 0;
  useEffect(() => {
    if (isOver) RECHECK_MS.forEach((delay) => setTimeout(() => void refresh(), delay));
  }, [isOver]);
  return seconds;
}

/** The time left to work, or to wait for the opening. */
export function Timer({ sitting: { phase, opensAt, endsAt, timeLimitMinutes, now } }: { sitting: Sitting }): ReactNode {
  if (phase === 'upcoming') return opensAt && <Countdown until={opensAt} now={now} label="opensIn" isTimed={false} />;
  if (!endsAt || phase === 'closed' || phase === 'unstarted') return null;
  return <Countdown until={endsAt} now={now} label="timeLeft" isTimed={timeLimitMinutes !== null} />;
}

interface Props {
  until: string;
  now: () => number;
  label: 'opensIn' | 'timeLeft';
  isTimed: boolean;
}

function Countdown({ until, now, label, isTimed }: Props) {
  const t = useTranslations('work');
  const format = useFormatter();
  const seconds = useSecondsLeft(until, now);
  if (!showsTimer(seconds, isTimed)) return null;

  const warning = label === 'timeLeft' ? warningAt(seconds) : undefined;
  const face = clockFace(seconds).map((part) => format.number(part, { minimumIntegerDigits: 2 }));
  return (
    <div className="timer with-icon" data-tone={warning && warning <= 5 ? 'bad' : 'info'}>
      <TimerIcon />
      <span role="timer">
        {t(label)} <strong dir="ltr">{face.join(':')}</strong>
      </span>
      <span className="visually-hidden" role="status">
        {warning && t('minutesLeft', { count: warning })}
      </span>
    </div>
  );
}
