import { mistakeNames } from './mistake-names.js';

/** Reading and marking answers, and the mistakes that any problem allows. */
export const marking = {
  ...mistakeNames,

  'reading.invalid': '{cause} {expected}',
  'reading.tooLong': 'An answer may have at most {most} characters.',
  'reading.tooMany': 'An answer may have at most {most} numbers, signs and names.',
  'reading.tooDeep': 'Brackets and powers may go at most {most} deep.',
  'reading.notAsked': 'This problem asks for nothing called “{name}”.',
  'reading.unknownWord': '“{found}” is not a unit or a function that can be read here.',
  'reading.unknownName': '“{found}” is not made of this formula’s variables.',
  'reading.stray': '“{found}” cannot be read there.',
  'reading.unfinished': 'The answer stops before it is complete.',
  'reading.brackets': 'The brackets do not pair up.',
  'reading.several': 'This looks like more than one value.',
  'reading.badNumber': '“{found}” is not a number: check its points and commas.',
  'reading.twoReadings': '“{found}” could mean {first} or {second}: type the one that you mean.',
  'reading.divisor': 'It is not clear how much comes under the division: add brackets, as in a/(2b) or (a/2)b.',
  'reading.exponent': '“e^” could be a power of ten or of e: write 2e3 for the first, or 2*exp(3) for the second.',
  'reading.powerOfTen':
    'If a power of ten is meant, write it as in 2e3 or 2*10^3; if not, put the factors in brackets.',
  'reading.noValue': 'This has no value: it divides by zero, is too large, or takes a function outside its range.',
  'reading.unlikeUnits': 'The units in this working do not come to the kind of quantity that is asked for.',
  'reading.dimension': '{unit} measures another kind of quantity.',
  'reading.unitRequired': 'This answer needs its unit.',
  'reading.signAndSense': 'The number and the sense say different things: give a sign or a sense, not both.',
  'reading.noSense': 'That direction cannot be read here: leave it out, and use a sign if one is needed.',
  'reading.datum': 'Leave out “{found}”, and give the value measured as the problem asks.',
  'reading.components': 'This cannot be read as a vector with {count} components.',
  'reading.notOption': '“{found}” is not one of the choices.',
  'reading.notMember': '“{found}” does not name a member.',
  'reading.none': 'none',

  'option.authored': '{text}',
  'option.yes': 'yes',
  'option.no': 'no',
  'option.slip': 'slip',
  'option.tip': 'tip',
  'option.lift': 'lift',
  'option.slack': 'slack',

  'expected.number': 'Give a number with no unit.',
  'expected.quantity': 'Give a number in {unit}, or in another unit of the same kind.',
  'expected.memberForce': 'Give a force in {unit} or another unit, with T or C, or with a sign (tension is positive).',
  'expected.angle': 'Give an angle in degrees (°) or radians (rad).',
  'expected.vector': 'Give a vector, such as (3; −4){unit}, 3i − 4j{unit} or 5{unit} @ 30°.',
  'expected.spaceVector': 'Give a vector, such as (3; −4; 2){unit} or 3i − 4j + 2k{unit}.',
  'expected.choice': 'Answer {options}.',
  'expected.set': 'List members by their end joints, with commas between them, or write “none”.',
  'expected.symbolic': 'Give a formula in {variables}.',

  'mistake.authored': '{feedback}',
  'mistake.either': '{first} If that is not it: {second}',
  'mistake.sign': 'Look again at signs: which direction is positive here, and does each term follow it?',
  'mistake.sense':
    'Look again at tension and compression: a member in tension pulls away from its joint, and counts as positive.',
  'mistake.unitScale':
    'Check your units and powers of ten: convert every quantity before you combine them, and type the unit that your number is in.',
  'mistake.angleUnit': 'Check whether your angle is in degrees or in radians, and type its unit.',
  'mistake.rounding':
    'This is close, but not close enough. Keep more figures in your working, and round only at the end.',
  'mistake.radianMode': 'Check your calculator’s angle mode: it seems to have taken degrees for radians.',
  'mistake.sineCosine':
    'Check from which line each angle is measured, and so which component takes the sine and which the cosine.',
  'mistake.diameter': 'Check which lengths are radii and which are diameters, and which of them your formula needs.',
  'mistake.massForWeight':
    'Check where you need a mass and where a weight: they differ by the acceleration of gravity.',
  'mistake.componentsSwapped': 'Check the order of the components: x comes first, then y.',
  'mistake.carried':
    'This follows from your earlier answers, but an error in them has carried into it. Look at those first.',
};
