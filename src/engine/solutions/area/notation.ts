import { textTex } from '../../expressions/tex.js';
import { isAtOrigin, type AxesTask } from './plan.js';

/** The symbols for one pair of axes: barred at the centroid, primed elsewhere, and u and v once turned. */
export class Notation {
  constructor(
    private readonly task: AxesTask,
    private readonly isTurned: boolean,
    /** Tells these axes from other named ones. */
    private readonly name?: string,
  ) {}

  get unturned(): Notation {
    const { view } = this.task;
    return new Notation(this.task, false, view.isCentroidal || isAtOrigin(view) ? undefined : this.name);
  }

  /** `x`, `y` or `xy`, as these axes call them. */
  axes(letters: string): string {
    const { view } = this.task;
    if (this.isTurned) return letters.replace('x', 'u').replace('y', 'v');
    return view.isCentroidal || isAtOrigin(view) ? letters : letters.replace(/./g, "$&'");
  }

  /** The letter that stands for the origin. */
  get pole(): string {
    const { view } = this.task;
    return view.isCentroidal ? 'C' : isAtOrigin(view) ? 'O' : "O'";
  }

  symbol(letter: string, subscript: string): string {
    const head = this.task.view.isCentroidal && 'IJk'.includes(letter) ? `\\bar{${letter}}` : letter;
    return `${head}_{${subscript}${this.name ? `,${textTex(this.name)}` : ''}}`;
  }

  /** The symbol of `Ix`, `Ixy`, `ky`, `Qx` and their like. */
  of(quantity: string): string {
    return this.symbol(quantity.charAt(0), this.axes(quantity.slice(1)));
  }
}
