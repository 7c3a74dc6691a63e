import { namesIn } from '../expressions/syntax.js';
import { nameTex } from '../expressions/tex.js';
import type { Answer } from '../problems/problem.js';
import { tag } from './structure/method/symbols.js';

/** An answer's name as a symbol. One that is named after its member, as `AC` is, is F with AC below, not A with C. */
export function answerTex({ name, formulas: [{ expression }] }: Answer): string {
  const isMember = namesIn(expression).has(`members.${name}.force`);
  return isMember ? `F_{${tag(name)}}` : nameTex(name);
}
