import type { Vector } from '../../mechanics/numerics/plane.js';
import type { Axis3, Vector3 } from '../../mechanics/numerics/space.js';
import { message, type Message } from '../../messages/message.js';
import type { Site, Survey } from '../dimensions/survey.js';
import type { Drawing } from '../drawing.js';
import { varied, type Varied } from '../givens/varied.js';
import { coordinates } from '../givens/words.js';

/** The plane in which an area's parts lie: the page itself, or a face of a solid. */
export class Surface {
  /** How many parts have been annotated, the present one included. */
  parts = 0;
  /** Labels that wait until the dimensions are drawn, so that they do not push those away. */
  readonly later: (() => void)[] = [];
  /** The parts that a pitch circle locates. */
  readonly spaced = new Set<object>();

  constructor(
    readonly drawing: Drawing,
    readonly survey: Survey,
    /** The model's names for the area's own x and y. */
    readonly letters: readonly [Axis3, Axis3],
    private readonly lift: Varied<(point: Vector) => Vector3>,
    /** What goes before the number of each part: `2.` for those of a solid's second part. */
    private readonly numbering = '',
  ) {}

  onPage = (point: Vector): Vector => this.drawing.view.at(this.lift.actual(point));

  site(at: Varied<Vector>, traits?: Omit<Site, 'at'>): Site {
    return this.survey.site(
      varied((reading) => this.lift[reading](at[reading])),
      traits,
    );
  }

  partName({ hole }: { readonly hole?: boolean }): Message {
    return message(hole ? 'figure.hole' : 'figure.part', { number: `${this.numbering}${this.parts}` });
  }

  coordinates(at: Varied<Vector>): string {
    return coordinates(this.drawing.givens, at);
  }
}
