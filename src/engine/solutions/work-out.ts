import type { AnySolution } from '../mechanics/models.js';
import type { Instance } from '../problems/variants/instance.js';
import { writeAnswers } from './answers.js';
import { explainArea } from './area/index.js';
import { writeData } from './data.js';
import { explainLine } from './line/index.js';
import { Sheet } from './sheet.js';
import { explainSolid } from './solid/index.js';
import type { Step } from './steps.js';
import { explainStructure } from './structure/index.js';

/** The steps that lead from the model to the results that the answers name, and then to the answers. */
export function workOut(instance: Instance, locale: string): readonly Step[] {
  const sheet = new Sheet(instance, locale);
  if (instance.solution && instance.form.asked.size > 0) explain(instance.solution, sheet);
  writeData(sheet);
  writeAnswers(sheet);
  return sheet.steps.filter(({ blocks }) => blocks.length > 0);
}

function explain(solution: AnySolution, sheet: Sheet): void {
  switch (solution.type) {
    case 'area':
      return explainArea(solution, sheet);
    case 'line':
      return explainLine(solution, sheet);
    case 'solid':
      return explainSolid(solution, sheet);
    case 'structure':
      return explainStructure(solution, sheet);
  }
}
