import { nameTex } from '../../../expressions/tex.js';
import { freeBodyFigure, trussFigure, type AppliedCouple, type AppliedForce } from '../../../figures/worked/index.js';
import { distance, plus, times, type Vector } from '../../../mechanics/numerics/plane.js';
import type { Part } from '../../../mechanics/structure/equilibrium/free-bodies.js';
import { NEGLIGIBLE } from '../../../mechanics/structure/layout/measures.js';
import type { Contact } from '../../../mechanics/structure/layout/types.js';
import { message } from '../../../messages/message.js';
import { FORCE, MOMENT } from '../../../quantities/dimension.js';
import { formatQuantity } from '../../../quantities/format.js';
import { shown } from '../../arithmetic.js';
import type { Sheet } from '../../sheet.js';
import { unitBetween, type Arrow } from '../method/arrows.js';
import type { Quantity } from '../method/quantities.js';
import type { FreeBody, Scene } from '../method/scene.js';
import { frameOf, membersOf, type Centre } from '../method/sums.js';
import { acuteAngle, referenceAxis, type Frame } from '../method/terms.js';
import type { Variable } from './formula-fit.js';

/** A larger truss is too crowded to label. */
const MOST_MEMBERS = 45;

/** With the points that its moments are taken about, and a searched angle by its symbol. */
export function drawFreeBody(
  sheet: Sheet,
  scene: Scene,
  body: FreeBody,
  centres: readonly Centre[],
  searched?: Variable,
): void {
  const { parts, arrows } = body;
  const { layout } = scene;
  const namesOf = (kind: Part['kind']): string[] => parts.flatMap((part) => (part.kind === kind ? [part.name] : []));
  const pins = new Set(namesOf('pin'));
  const cut = new Set(arrows.flatMap(({ cause }) => (cause.kind === 'member' ? [cause.member] : [])));
  const members = layout.members.filter((member) => pins.has(member.from.name) && !cut.has(member));
  if (members.length > MOST_MEMBERS) return;
  const forces = arrows.flatMap((arrow): AppliedForce[] => {
    const { cause, direction } = arrow;
    if (!direction) return [];
    const label = labelOf(sheet, scene, arrow);
    return [
      { cause, at: placeOf(scene, arrow), direction, label, ...angleOf(arrow, direction, frameOf(body), searched) },
    ];
  });
  // The couple of a normal force is drawn by moving that force along its face.
  const couples = arrows
    .filter(({ direction, cause }) => !direction && cause.kind !== 'normal')
    .map((arrow): AppliedCouple => {
      const { cause, at, factor } = arrow;
      return { cause, at, sense: factor > 0 ? 1 : -1, label: labelOf(sheet, scene, arrow) };
    });
  sheet.picture(
    freeBodyFigure(sheet.instance, sheet.locale, {
      layout,
      points: [...pins],
      members: members.map(({ name }) => name),
      bodies: namesOf('body'),
      pulleys: namesOf('pulley'),
      forces,
      couples,
      centres: [...new Set(centres)].map((at) => ({
        at,
        label: `$${at.name === undefined ? '\\ast' : nameTex(at.name)}$`,
      })),
    }),
  );
}

/** The angle that the equations resolve a force by: the searched one, if it is that from either axis. */
function angleOf({ cause }: Arrow, direction: Vector, frame: Frame, searched?: Variable): Partial<AppliedForce> {
  const usual = referenceAxis(cause, direction, frame);
  const isSearched = (axis: 0 | 1): boolean =>
    Math.abs(acuteAngle(direction, frame[axis]) - (searched?.value ?? NaN)) < NEGLIGIBLE;
  const axis = searched?.isAngle ? ([usual, 0, 1] as const).find(isSearched) : undefined;
  return {
    angleFrom: frame[axis ?? usual],
    angleLabel: axis === undefined ? undefined : `$${searched?.tex}$`,
  };
}

function labelOf(sheet: Sheet, { definition }: Scene, { cause, direction, factor, quantity }: Arrow): string {
  const size = Math.abs(factor);
  if (!quantity) {
    const { value, unit } = sheet.amount(size, direction ? FORCE : MOMENT);
    return formatQuantity(shown(value), unit, { locale: sheet.locale, figures: 12 });
  }
  // Beside a bare N, a number would read as newtons; and a coefficient may be what is searched for.
  const isSlipping = cause.kind === 'friction' && quantity.unknown.kind === 'normal';
  if (isSlipping && (quantity.tex === 'N' || definition.template.tree.search)) return `$\\mu ${quantity.tex}$`;
  return `$${size === 1 ? '' : `${sheet.tex(size)}\\,`}${quantity.tex}$`;
}

function placeOf(scene: Scene, { cause, at }: Arrow): Vector {
  if (cause.kind !== 'normal' && cause.kind !== 'friction') return at;
  return pressedAt(scene, cause.contact);
}

/** Where the normal force acts on a face; well inside it if that is still to be found, as it may turn out to be outside. */
function pressedAt({ quantities }: Scene, contact: Contact): Vector {
  const { normal, spread, at } = quantities.pressureAt(contact);
  const [first, second] = contact.at;
  if (!normal || !spread || !second) return at;
  const width = distance(first, second);
  const share = normal.value === 0 ? 0.5 : spread.value / normal.value / width;
  return plus(first, times(unitBetween(first, second), width * Math.min(0.8, Math.max(0.2, share))));
}

/** The truss with every force that statics fixes, and not only those that the working needed. */
export function drawMemberForces(sheet: Sheet, { layout, premises }: Scene, known: ReadonlySet<Quantity>): void {
  const { system, states } = premises.state;
  if (layout.members.length < 2 || layout.members.length > MOST_MEMBERS) return;
  const forces = [...system.members].flatMap(([name, form]) => {
    const force = states.valueOf(form);
    return force === undefined ? [] : [[name, sheet.amount(force, FORCE).value] as const];
  });
  sheet.step(message('statics.summary'));
  if (membersOf([...known]).length < forces.length) sheet.say(message('statics.summary.rest'));
  sheet.picture(trussFigure(sheet.instance, sheet.locale, layout, new Map(forces), sheet.unit(FORCE)));
}
