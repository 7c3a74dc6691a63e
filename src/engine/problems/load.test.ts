import fc from 'fast-check';
import { answersAt, caseSource, problemWith, refusalOf, variantAt } from '../../../test/support/problems.js';
import { loadProblem } from './load.js';
import { ProblemError } from './problem-error.js';
import { fillText } from './texts.js';

const CLEAN = `format: 1
title: Área — “A”
parameters:
  a: { from: -3, to: -1, step: 1, unit: m }
statement: Find it.
answers:
  y: { value: 10 - a, unit: m }
`;

describe('files as people save them', () => {
  const utf16 = (text) => Buffer.from(text, 'utf16le');
  test.each([
    ['a byte-order mark', Buffer.from(`\uFEFF${CLEAN}`)],
    ['UTF-16', utf16(`\uFEFF${CLEAN}`)],
    ['UTF-16 with no mark', utf16(CLEAN)],
    ['big-endian UTF-16', utf16(`\uFEFF${CLEAN}`).swap16()],
    ['Windows-1252', Buffer.from(CLEAN.replace('—', '\x97').replace('“', '\x93').replace('”', '\x94'), 'latin1')],
    ['CRLF', CLEAN.replaceAll('\n', '\r\n')],
    ['CR', CLEAN.replaceAll('\n', '\r')],
    ['non-breaking spaces', CLEAN.replaceAll(' ', '\u00A0')],
    ['a typographic minus', CLEAN.replaceAll('-', '−')],
    ['a code fence', `\`\`\`yaml\n${CLEAN}\`\`\`\n`],
    ['numbers in quotes', CLEAN.replace(/: (-?\d)\b/g, ': "$1"')],
    ['headings with nothing under them', `${CLEAN}require:\nexamples:\nhints:\n`],
    ['en dashes', CLEAN.replaceAll('-', '–')],
  ])('%s', (_, file) => {
    const problem = loadProblem(file);
    expect(problem.title).toBe('Área — “A”');
    expect(problem.parameters.get('a').range).toEqual([-3, -1]);
    expect(answersAt(problem, { a: -2 })).toEqual({ y: 12 });
  });

  test('JSON indented with tabs', () => {
    const file = { format: 1, title: 'T', statement: 'S', answers: { y: { value: '2^3' } } };
    expect(answersAt(loadProblem(JSON.stringify(file, null, '\t')))).toEqual({ y: 8 });
  });

  test('JSON with lines of comment, which in YAML are text', () => {
    const json =
      '// A cube\n{\n  // Always 1\n  "format": 1, "title": "T", "statement": "S", "answers": {"y": {"value": "2^3"}}}';
    expect(answersAt(loadProblem(json))).toEqual({ y: 8 });
    const yaml = problemWith('hints:\n  - |\n    // means parallel\nanswers: { y: { value: 1 } }');
    expect(yaml.onlyForm.hints[0]).toContain('// means parallel');
  });

  test('anchors and merge keys', () => {
    const problem = problemWith('answers:\n  a: &long { value: 2, unit: mm }\n  b: { <<: *long, value: 3 }');
    expect(answersAt(problem)).toEqual({ a: 2000, b: 3000 });
  });

  test.each([
    ['half UTF-8', Buffer.concat([Buffer.from('title: é\nx: '), Buffer.from([0xe9])]), /^2:4: .*UTF-8/],
    ['a picture', Buffer.from([0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a, 0]), /not plain text/],
    ['Windows-1256', Buffer.from('title: \xE3\xD1\xDF\xD2', 'latin1'), /^1:8: .*UTF-8/],
    ['nothing', '# only a comment', /empty/],
    ['two documents', `${CLEAN}---\n${CLEAN}`, /more than one/],
  ])('%s is refused by name', (_, file, pattern) => {
    expect(refusalOf(() => loadProblem(file))).toMatch(pattern);
  });
});

describe('values keep to the working units', () => {
  test('an answer with no unit is not turned into degrees', () => {
    const problem = problemWith(`
parameters: { beta: { fixed: 540, unit: deg }, mu: { fixed: 0.2 }, n: beta / (2 * pi) }
answers: { turns: { value: n }, exponent: { value: mu * beta }, angle: { value: beta, kind: angle } }`);
    expect(answersAt(problem)).toEqual({ turns: 1.5, exponent: expect.closeTo(0.6 * Math.PI, 9), angle: 540 });
    expect(variantAt(problem).parameters.n).toBe(1.5);
  });

  test('an angle field takes radians from a parameter with no unit', () => {
    const problem = problemWith(`
parameters: { t: { fixed: 1.5 } }
model: { type: area, parts: [{ shape: sector, center: [0, 0], radius: 2, from: 0, to: t }] }
answers: { A: { value: area } }`);
    expect(answersAt(problem).A).toBeCloseTo(3, 9);
  });

  test('t is the tonne as a unit, and a name in an expression', () => {
    const problem = problemWith(`
parameters: { t: { fixed: 2.4, unit: t/m^3 } }
answers: { m: { value: t * (2 m)^3, unit: kg } }`);
    expect(answersAt(problem).m).toBeCloseTo(19200, 6);
  });

  test('an endless derived value is shown to six figures and used whole', () => {
    const problem = loadProblem(`
format: 1
title: A square cut from its circumcircle
parameters: { a: { fixed: 1, unit: m }, R: a * sqrt(2), c: a * 1234.5678 }
statement: Take {{R}} and {{c}}.
model:
  type: area
  parts:
    - { shape: circle, center: [0, 0], radius: R }
    - { shape: rectangle, corner: [-a, -a], width: 2 * a, height: 2 * a, hole: true }
answers: { J: { value: Jo } }`);
    const { parameters, references } = variantAt(problem);
    expect(references.J.value).toBeCloseTo(2 * Math.PI - 8 / 3, 9);
    expect(fillText(problem.onlyForm.statement, problem, parameters, 'en')).toBe('Take 1.41421 m and 1234.5678 m.');
  });
});

describe('refusals give the place, the cause and a way out', () => {
  const y = 'answers: { y: { value: 1 } }';
  const withParameter = (entry) => `parameters:\n  a: ${entry}\n${y}`;
  const withAnswer = (entry) => `parameters: { a: { fixed: 2, unit: m } }\nanswers:\n  y: ${entry}`;
  const withPart = (part) => `model:\n  type: area\n  parts:\n    - ${part}\n${y}`;
  test.each([
    ['anwsers: {}', /^4:1: unknown key anwsers\. Did you mean answers\?$/],
    ['topic: x', /answers is missing/],
    [`title: Again\n${y}`, /^4:1: the key title is a duplicate/],
    [`units: { length: kg }\n${y}`, /^4:18: kg is not a length/],
    [`hints: ['Use {{q}}']\n${y}`, /^4:9: "q" in double braces is not a parameter/],
    [`hints: ["$\\bar x$"]\n${y}`, /^4:9: a backslash in double quotes/],
    [`solution: {{a}} is it\n${y}`, /^4:\d+: .*Put in quotes/],
    [withParameter('{ from: 1, to: 5, stpe: 1 }'), /^5:24: unknown key stpe\. Did you mean step\?$/],
    [withParameter('{ from: 1, to: 5 }'), /step is missing/],
    [withParameter('{ from: 1, to: 5, step: 0 }'), /^5:30: step is 0, and must be positive/],
    [withParameter('{ from: 5, to: 1, step: 1 }'), /Swap from and to/],
    [withParameter('{ from: 1,5, to: 3, step: 1 }'), /decimals with a point/],
    [withParameter('{ from: 0, to: 1e9, step: 1 }'), /limit of 1000000/],
    [withParameter('{ from: 0, to: .inf, step: 1 }'), /not a finite number/],
    [withParameter('{ oneOf: [] }'), /an empty list\. Give at least 1/],
    [withParameter('2 * g'), /unknown name g\. For gravity, add the parameter g: \{ fixed: 9\.81/],
    [withParameter('b * 2'), /unknown name b\. None is defined/],
    [withAnswer('{ value: log(2) }'), /ln or log10/],
    [withAnswer('{ value: !!js/function a }'), /^6:\d+: the YAML tag !!js\/function is not allowed/],
    [withAnswer('{ value: a, points: -1 }'), /cannot be negative/],
    [withAnswer('{ value: a, kind: choice, options: y }'), /^6:\d+: options is "y"\. Give a list in \[ \]\.$/],
    ...['{ from: 10, to: 40, step: 10 }', '{ fixed: -90 }', '30'].map((entry) => [
      `parameters:\n  t: ${entry}\n${withPart('{ shape: sector, center: [0, 0], radius: 1, from: 0, to: t + 5 deg }')}`,
      /^5:\d+: t is used as an angle but has no unit.*unit: deg/,
    ]),
    [withParameter('{ oneOf: [5 mm, 6 mm] }'), /"5 mm" is not a plain number/],
    [withParameter('{ fixed: 1, unit: KN }'), /^5:24: unknown unit KN\. Did you mean kN\?/],
    [withParameter('b + 1\n  b: a * 2'), /circular way: a → b → a/],
    [`parameters: { pi: 3 }\n${y}`, /reserved/],
    [`parameters: { __proto__: 3 }\n${y}`, /reserved/],
    [`parameters: { 2a: 3 }\n${y}`, /^4:15: "2a" cannot be a name/],
    [`require: [1 + 1]\n${y}`, /^4:11: .*needs a condition/],
    [withAnswer('{ value: hypot(a, a) }'), /^6:15: .*quote/],
    [withAnswer('{ value: a * a, unit: m }'), /^6:28: .*dimension of m\^2, so its unit cannot be m/],
    [withAnswer('{ value: a, kind: vector }'), /kind: number/],
    [withAnswer('{ value: a, kind: memberforce }'), /Did you mean memberForce\?/],
    [withAnswer('{ value: a, kind: symbolic }'), /needs variables/],
    [withAnswer('{ value: a, period: 180 deg }'), /period means nothing/],
    [withAnswer('{ value: 1, kind: angle, period: 180 }'), /180 deg/],
    [withAnswer('{ value: a, tolerance: { relative: 2 } }'), /0\.01 for 1%/],
    [withAnswer('{ value: a, tolerance: { sigFigs: 2, absolute: 1 } }'), /Choose one/],
    [withAnswer('{ value: a, points: 0 }'), /worth any points/],
    [`model: { type: aera }\n${y}`, /^4:16: .*Did you mean area\?/],
    [withPart('{ shape: cirlce }'), /^7:16: .*Did you mean circle\?/],
    [withPart('{ shape: circle, center: [0, 0], radius: 2 N }'), /^7:48: .*dimension of N, but m/],
    [withPart('{ shape: circle, center: 0, radius: 1 }'), /center is 0\. Give a list/],
    [withPart('{ shape: sector, center: [0, 0], radius: 1, from: 0, to: 30 deg + 90 }'), /90 deg/],
    [
      `parameters: { Ix: 3 }\n${withPart('{ shape: circle, center: [0, 0], radius: 1 }')}`,
      /name of one of the model's/,
    ],
  ])('%j', (keys, pattern) => {
    expect(refusalOf(() => problemWith(keys))).toMatch(pattern);
  });

  test('a later format is not guessed at', () => {
    expect(refusalOf(() => loadProblem(CLEAN.replace('format: 1', 'format: 2')))).toMatch(/^1:9: .*format 1/);
  });
});

describe('limits', () => {
  const laughs = Array.from({ length: 12 }, (_, i) => `a${i + 1}: &a${i + 1} [${`*a${i}, `.repeat(9)}]`).join('\n');
  test.each([
    ['size', `${CLEAN}# ${'x'.repeat(256 * 1024)}`, /256 KB/],
    ['brackets', `a: ${'['.repeat(100_000)}`, /nested too deeply/],
    ['maps', `a: ${'{a: '.repeat(40)}1${'}'.repeat(40)}`, /nested too deeply/],
    ['aliases', `a0: &a0 [1]\n${laughs}`, /aliases/],
    ['an alias of itself', 'a: &a [*a]', /refers to itself/],
  ])('%s', (_, file, pattern) => {
    expect(refusalOf(() => loadProblem(file))).toMatch(pattern);
  });
});

test('a damaged file gives a variant or a refusal, never a crash', () => {
  const source = caseSource('area-notched-plate');
  const insertion = fc.oneof(
    fc.string({ maxLength: 3 }),
    fc.constantFrom('null', '[]', '{}', '\n', '*a', '{{b}}', '!!set'),
  );
  const damage = fc.property(fc.nat(source.length), fc.nat(12), insertion, (at, cut, inserted) => {
    try {
      return 'references' in variantAt(loadProblem(source.slice(0, at) + inserted + source.slice(at + cut)));
    } catch (error) {
      if (error instanceof ProblemError) return error.issues.length > 0;
      throw error;
    }
  });
  fc.assert(damage, { seed: 1, numRuns: 300 });
});
