import type { Axis } from '../../mechanics/area/axes.js';
import { message } from '../../messages/message.js';
import { LENGTH, SECOND_MOMENT, VOLUME, type Dimension } from '../../quantities/dimension.js';
import { calc, degrees, named, type Arithmetic } from '../arithmetic.js';
import { pointTex } from '../geometry/parts.js';
import type { Sheet } from '../sheet.js';
import type { Notation } from './notation.js';
import type { AxesTask } from './plan.js';

const BOTH: readonly Axis[] = ['x', 'y'];

/** What follows in a line or two from the area, its centroid and its second moments about one pair of axes. */
export class Consequences {
  private readonly area: Arithmetic;

  constructor(
    private readonly sheet: Sheet,
    private readonly task: AxesTask,
    private readonly notation: Notation,
  ) {
    this.area = named('A', task.view.section.area);
  }

  write(): void {
    this.polarMoment();
    this.gyration();
    for (const axis of BOTH) {
      if (this.task.asked.has(`S${axis}`)) this.sectionModulus(axis);
      if (this.task.asked.has(`Q${axis}`)) this.firstMoment(axis);
      if (this.task.asked.has(`revolved.${axis}`)) this.pappus(axis);
    }
  }

  private moment(axis: Axis): Arithmetic {
    return named(this.notation.of(`I${axis}`), this.task.view.moments[`I${axis}`]);
  }

  private find(quantity: string, symbol: string, measure: Dimension, formula: Arithmetic): void {
    const result = this.task.prefix + quantity;
    this.sheet.derive(formula, { symbol, value: Number(this.sheet.instance.solution?.get(result)), measure, result });
  }

  private get polar(): ReturnType<typeof named> {
    const { Ix, Iy } = this.task.view.moments;
    return named(this.notation.symbol('J', this.notation.pole), Ix + Iy);
  }

  private polarMoment(): void {
    if (!this.task.asked.has('Jo') && !this.task.asked.has('ko')) return;
    this.sheet.step(message('working.polar'));
    this.find('Jo', this.polar.name, SECOND_MOMENT, calc`${this.moment('x')} + ${this.moment('y')}`);
  }

  private gyration(): void {
    const { sheet, task, notation, area } = this;
    const wanted = (['x', 'y', 'o'] as const).filter((axis) => task.asked.has(`k${axis}`));
    if (wanted.length > 0) sheet.step(message('working.gyration', { count: wanted.length }));
    for (const axis of wanted) {
      const symbol = axis === 'o' ? notation.symbol('k', notation.pole) : notation.of(`k${axis}`);
      this.find(`k${axis}`, symbol, LENGTH, calc`sqrt(${axis === 'o' ? this.polar : this.moment(axis)} / ${area})`);
    }
  }

  private sectionModulus(axis: Axis): void {
    const { sheet, task, notation } = this;
    const c = task.view.farthestFibre(axis);
    sheet.step(message('working.modulus'));
    sheet.say(message('working.modulus.intro', { axis: notation.axes(axis), distance: sheet.tex(c, LENGTH) }));
    this.find(`S${axis}`, notation.of(`S${axis}`), VOLUME, calc`${this.moment(axis)} / ${named('c', c)}`);
  }

  private firstMoment(axis: Axis): void {
    const { sheet, task, notation } = this;
    if (sheet.symbols.has(`${task.prefix}Q${axis}`)) return;
    sheet.step(message('working.firstMoment'));
    sheet.say(message('working.firstMoment.intro', { axis: notation.axes(axis) }));
    this.find(`Q${axis}`, notation.of(`Q${axis}`), VOLUME, calc`${this.area} * ${this.arm(axis)}`);
  }

  private pappus(axis: Axis): void {
    const { sheet, task, notation } = this;
    sheet.step(message('working.pappus'));
    sheet.say(message('working.pappus.volume', { axis: notation.axes(axis) }));
    const arm = this.arm(axis);
    const radius = task.view.firstMoment(axis) < 0 ? calc`abs(${arm})` : arm;
    this.find(`revolved.${axis}`, notation.of(`V${axis}`), VOLUME, calc`2 * pi * ${radius} * ${this.area}`);
  }

  /** The signed distance from an axis to the centroid. It gets a line of its own unless it is x̄ or ȳ. */
  private arm(axis: Axis): Arithmetic {
    const { sheet, task, notation } = this;
    const { origin, angle, section, centroid } = task.view;
    const across = axis === 'x' ? 'y' : 'x';
    const offset = (k: Axis): Arithmetic => {
      const coordinate = named(`\\bar{${k}}`, section.centroid[k]);
      return origin[k] === 0 ? coordinate : calc`${coordinate} - ${named(`${k}_0`, origin[k])}`;
    };
    if (angle === 0 && origin[across] === 0) return offset(across);
    if (origin.x !== 0 || origin.y !== 0)
      sheet.say(message('working.origin', { point: pointTex(sheet, [origin.x, origin.y]) }));
    const [x, y, turn] = [offset('x'), offset('y'), named('\\theta', degrees(angle))];
    const turned =
      axis === 'x' ? calc`${y} * cos(${turn}) - ${x} * sin(${turn})` : calc`${x} * cos(${turn}) + ${y} * sin(${turn})`;
    const symbol = `d_{${notation.axes(across)}}`;
    sheet.derive(angle === 0 ? offset(across) : turned, { symbol, value: centroid[across], measure: LENGTH });
    return named(symbol, centroid[across]);
  }
}
