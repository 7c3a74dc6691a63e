import { axesName } from '../geometry/results.js';
import { ORIGIN, vector } from '../numerics/plane.js';
import { AxesView } from './axes.js';
import type { AreaSpec } from './schema.js';
import type { Section } from './section.js';

/** A section with every pair of axes that its model names. */
export class AreaBody {
  private readonly views = new Map<string, AxesView>();

  constructor(
    readonly section: Section,
    private readonly named: AreaSpec['axes'],
  ) {}

  /** The axes that results with this prefix refer to: none, `centroidal.` or `axes.NAME.`. */
  axes(prefix: string): AxesView {
    const view = this.views.get(prefix) ?? this.viewFrom(prefix);
    this.views.set(prefix, view);
    return view;
  }

  private viewFrom(prefix: string): AxesView {
    const axes = this.named?.[axesName(prefix)];
    if (!axes) return new AxesView(this.section, prefix === '' ? ORIGIN : 'centroid');
    return new AxesView(this.section, axes.origin === 'centroid' ? 'centroid' : vector(axes.origin), axes.angle);
  }
}
