import { compileFormula, finiteValue, type Formula } from '../../expressions/formula.js';
import type { Scope, Value } from '../../expressions/scope.js';
import { within } from '../../messages/refusal.js';
import type { DataMap } from '../file/data.js';
import { environmentOf } from '../parameters/compile-parameters.js';
import { located } from '../problem-error.js';
import { expandPresets } from '../presets/expand-presets.js';
import type { Form } from '../problem.js';
import { compileForm, type Head, type LateCondition } from './compile-form.js';
import { expandChoices, substitute, type Oracle } from './expand.js';

/** A question that expanding the file asks, and what follows from each answer met so far. */
interface Fork {
  readonly formula: Formula;
  readonly next: Map<Value | undefined, Fork | Form>;
}

const MOST_FORMS_KEPT = 500;

/**
 * A problem's forms, compiled as variants need them. Expanding the file asks questions about the parameters, and the
 * same answers give the same form, so the questions make a decision tree with the forms as its leaves.
 */
export class FormTree {
  private readonly root: Fork['next'] = new Map();
  private kept = 0;

  constructor(
    private readonly body: DataMap,
    private readonly late: readonly LateCondition[],
    private readonly head: Head,
  ) {}

  formFor(parameters: Scope): Form {
    return this.known(parameters) ?? this.grow(parameters);
  }

  known(parameters: Scope): Form | undefined {
    let node = this.root.get(undefined);
    while (node && 'next' in node) node = node.next.get(node.formula.evaluate(parameters));
    return node;
  }

  private grow(parameters: Scope): Form {
    const environment = environmentOf(this.head.parameters, this.head.units);
    const asked = new Map<string | number, readonly [Formula, Value]>();
    const ask: Oracle = (written, path) =>
      within(path, () => {
        const formula = compileFormula(written, environment);
        const value = finiteValue(formula, parameters);
        if (formula.names.size > 0) asked.set(written, [formula, value]);
        return value;
      });
    const form = located(this.head.locate, () => {
      const expansion = expandPresets(expandChoices(this.body, ask), ask, environment, this.head.locate);
      const late = this.late.map(({ written, path }) => ({ written: substitute(String(written), path, ask), path }));
      const shapedBy = new Set([...asked.values()].flatMap(([formula]) => [...formula.names]));
      return compileForm(expansion, late, shapedBy, this.head);
    });
    this.keep(form, asked.values());
    return form;
  }

  private keep(form: Form, answers: Iterable<readonly [Formula, Value]>): void {
    if (++this.kept > MOST_FORMS_KEPT) {
      this.root.clear();
      this.kept = 1;
    }
    let branches = this.root;
    let key: Value | undefined;
    for (const [formula, value] of answers) {
      const known = branches.get(key);
      const fork: Fork = known && 'next' in known ? known : { formula, next: new Map() };
      branches.set(key, fork);
      [branches, key] = [fork.next, value];
    }
    branches.set(key, form);
  }
}
