import { extend, type Environment } from '../../../expressions/infer.js';
import { isLinear } from '../../../expressions/syntax.js';
import { BARE, fits, type NumberType } from '../../../expressions/types.js';
import { message } from '../../../messages/message.js';
import { Refusal } from '../../../messages/refusal.js';
import { suggest } from '../../../messages/suggest.js';
import type { WorkingUnits } from '../../../quantities/working-units.js';
import { Template } from '../../template.js';
import { catalogueOf, typeOfResult, type Catalogue } from '../results/catalogue.js';
import { checkCables, checkPulleys } from './check-cables.js';
import { checkContacts } from './check-contacts.js';
import { checkJoined, checkSupports, pinsOfBodies } from './check-joints.js';
import { checkLoads } from './check-loads.js';
import { checkFreeNames, checkSearchUse, searchType, unknownTypes } from './free-names.js';
import { readMembers, type MemberEnds } from './members.js';
import { Names } from './names.js';
import { orderPoints } from './points.js';
import type { StructureTree } from './schema.js';

/** What every draw of a structure has in common, with all of its names checked. */
export interface Definition {
  readonly template: Template<StructureTree>;
  readonly units: WorkingUnits;
  readonly names: Names;
  /** Each after the point that it is measured from. */
  readonly pointOrder: readonly string[];
  readonly members: readonly MemberEnds[];
  readonly bodyPins: ReadonlyMap<string, readonly string[]>;
  readonly catalogue: Catalogue;
  /** The unknowns and the `search` name: whatever has `limits`. */
  readonly freeTypes: ReadonlyMap<string, NumberType>;
}

export function define(tree: StructureTree, parameters: Environment): Definition {
  const names = new Names(tree);
  const pointOrder = orderPoints(tree, names);
  const members = readMembers(tree.members ?? [], names);
  checkPulleys(tree, names);
  const bodyPins = pinsOfBodies(tree, names);
  checkSupports(tree, names, bodyPins);
  checkCables(tree, names);
  checkContacts(tree, names);
  checkLoads(tree, names);
  checkJoined(tree, names, members, bodyPins);
  checkFreeNames(tree, parameters);

  const catalogue = catalogueOf(tree, members, bodyPins);
  const { template, freeTypes } = compileFields(tree, parameters, catalogue);
  checkGiven(tree, catalogue, freeTypes);
  return { template, units: parameters.units, names, pointOrder, members, bodyPins, catalogue, freeTypes };
}

function compileFields(
  tree: StructureTree,
  parameters: Environment,
  catalogue: Catalogue,
): Pick<Definition, 'template' | 'freeTypes'> {
  const { unknowns = [], search = {} } = tree;
  const searched = Object.entries(search).map(
    ([name, bounds]) => [name, searchType(name, bounds, parameters)] as const,
  );
  const environment = extend(parameters, new Map([...unknowns.map((name) => [name, BARE] as const), ...searched]));
  const results = tree.given ? [...catalogue].map(([name, result]) => [name, typeOfResult(result)] as const) : [];
  const template = new Template(tree, environment, extend(environment, new Map(results)));
  for (const [name, bounds] of Object.entries(search)) checkSearchUse(name, bounds, template.fields, parameters);
  return { template, freeTypes: new Map([...unknownTypes(unknowns, template.fields), ...searched]) };
}

function checkGiven({ given = {} }: StructureTree, catalogue: Catalogue, freeTypes: Definition['freeTypes']): void {
  for (const [name, { formula }] of Object.entries(given)) {
    const path = ['given', name];
    const result = catalogue.get(name);
    if (!result) {
      throw new Refusal(message('structure.givenUnknown', { name, suggestion: suggest(name, catalogue.keys()) }), path);
    }
    const { source, expression, names, type } = formula;
    const wanted = freeTypes.get(name) ?? typeOfResult(result);
    if (type.kind === 'number' && !wanted.loose && !fits(type, wanted.dimension)) {
      throw new Refusal(message('structure.givenUnlike', { name, source }), path);
    }
    const usesSize = [...names].some((used) => catalogue.get(used)?.isSize);
    if (usesSize || !isLinear(expression, (used) => catalogue.has(used))) {
      throw new Refusal(message('structure.givenNotLinear', { source }), path);
    }
  }
}
