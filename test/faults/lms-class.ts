import { halfRight, right, wrong } from '../support/coursework.js';
import { linkedCourse, studentAt, type Tool } from '../support/lms/scenario.js';
import type { TestLms } from '../support/lms/test-lms.js';
import { mapSome } from '../support/system/classroom.js';

const STUDENTS = 12;
const ENDINGS = [
  { answer: right, points: 10 },
  { answer: halfRight, points: 5 },
  { answer: wrong, points: 0 },
];

/** Students who have come from an LMS. Their last attempt counts, so every change of mind has to reach it. */
export async function classFromLms(tool: Tool, lms: TestLms) {
  const linked = await linkedCourse(tool, lms, { keep: 'last' });
  const seats = await mapSome([...Array(STUDENTS).keys()], async (index) => {
    const { id, token, user, variant } = await studentAt(tool, lms, linked);
    const { answer, points } = ENDINGS[index % ENDINGS.length];
    const guesses = ENDINGS.map((ending) => ending.answer(variant));
    return { id, token, user, variantId: variant.id, guesses, lastAnswer: answer(variant), points };
  });
  return { ...linked, seats };
}

export type LmsClass = Awaited<ReturnType<typeof classFromLms>>;
export type LmsSeat = LmsClass['seats'][number];
