import type { Instance } from '../problems/variants/instance.js';
import { writeAnswers } from './answers.js';
import { Sheet } from './sheet.js';
import type { Step } from './steps.js';

/** The steps that lead from the model to the results that the answers name, and then to the answers. */
export function workOut(instance: Instance, locale: string): readonly Step[] {
  const sheet = new Sheet(instance, locale);
  writeAnswers(sheet);
  return sheet.steps.filter(({ blocks }) => blocks.length > 0);
}
