const HOUR = 3600;

/** Hours, minutes and seconds, without the hours once there are none. */
export function clockFace(seconds: number): number[] {
  const parts = [Math.floor(seconds / HOUR), Math.floor((seconds % HOUR) / 60), seconds % 60];
  return seconds < HOUR ? parts.slice(1) : parts;
}

/** The last warning that is due, in minutes. A screen reader hears these few, and not every tick. */
export function warningAt(seconds: number): number | undefined {
  return [1, 5, 15].find((minutes) => seconds <= minutes * 60);
}

/** Untimed work shows a timer only in its last hour. */
export function showsTimer(seconds: number, isTimed: boolean): boolean {
  return isTimed || seconds <= HOUR;
}
