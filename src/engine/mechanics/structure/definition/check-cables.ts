import { message } from '../../../messages/message.js';
import { Refusal, type Path } from '../../../messages/refusal.js';
import type { Names } from './names.js';
import type { PassTree, StructureTree } from './schema.js';

export function checkPulleys({ pulleys = {} }: StructureTree, names: Names): void {
  for (const [name, { at, fixedTo }] of Object.entries(pulleys)) {
    const path = ['pulleys', name];
    names.require(['point'], at, [...path, 'at']);
    if (fixedTo !== undefined) names.require(['body'], fixedTo, [...path, 'fixedTo']);
    if (names.is('body', name) && fixedTo !== name) throw new Refusal(message('structure.nameTaken', { name }), path);
  }
}

export function checkCables({ cables = {} }: StructureTree, names: Names): void {
  for (const [cable, steps] of Object.entries(cables)) {
    steps.forEach((step, index) => {
      const path = ['cables', cable, index];
      const isEnd = index === 0 || index === steps.length - 1;
      if (typeof step === 'string') names.require(['point', 'pulley'], step, path);
      else names.require(['pulley'], step.over, [...path, 'over']);

      if (typeof step !== 'string') checkPass(step, isEnd, path);
      else if (names.meansPulley(step, isEnd)) checkPass({ over: step }, isEnd, path);
    });
  }
}

function checkPass({ over, wrap, turns, angle }: PassTree, isEnd: boolean, path: Path): void {
  if (isEnd && !wrap) throw new Refusal(message('structure.woundNeedsWrap', { pulley: over }), path);
  if (turns && angle) throw new Refusal(message('structure.turnsAndAngle'), [...path, 'angle']);
}
