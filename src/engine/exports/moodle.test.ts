import { caseNames, loadCase, problemWith } from '../../../test/support/problems.js';
import { moodleQuestions } from './moodle.js';

const once = { count: 1, seed: '1', locale: 'en' };
const ENTITIES = { amp: '&', lt: '<', gt: '>', quot: '"', '#39': "'" };

/** The HTML of each question, as an XML reader gives it. */
const questionsOf = (xml) =>
  [...xml.matchAll(/<questiontext format="html"><text>(.*?)<\/text>/gs)].map(([, text]) =>
    text.replace(/&(amp|lt|gt|quot|#39);/g, (_, name) => ENTITIES[name]),
  );
const questionFor = (keys) => questionsOf(moodleQuestions(problemWith(keys), once))[0];
const fieldsFor = (answers) => questionFor({ answers }).match(/\{.*?\}/g);

test.each([
  [{ value: '2500 N', unit: 'kN' }, ['{1:NUMERICAL:=2.5:0.025}']],
  [{ value: '-2 m', unit: 'm', tolerance: { relative: 0.01, absolute: 0.5 } }, ['{1:NUMERICAL:=-2:0.5}']],
  [{ value: 1.2345, tolerance: { sigFigs: 3 } }, ['{1:NUMERICAL:=1.2345:0.005~=1.23:0.005}']],
  [{ value: ['3 N', '4 N'], kind: 'vector', unit: 'N' }, ['{1:NUMERICAL:=3:0.05}', '{1:NUMERICAL:=4:0.05}']],
  [{ value: '2 > 3', kind: 'choice' }, ['{1:MULTICHOICE:%0%yes~=no}']],
  [
    { value: '30 deg', kind: 'angle', unit: 'deg', period: '180 deg' },
    ['{1:NUMERICAL:=30:0.3~=-150:0.5~=210:0.3~=-330:0.3~=390:0.3}'],
  ],
])('%j becomes %j', (answer, fields) => {
  expect(fieldsFor({ x: answer })).toEqual(fields);
});

test('an angle just short of a full turn is accepted to three figures, as Varignon accepts it', () => {
  const [field] = fieldsFor({ x: { value: '359.6 deg', kind: 'angle', unit: 'deg', period: '360 deg' } });
  const accepts = (typed) =>
    [...field.matchAll(/=([-\d.]+):([\d.]+)/g)].some(([, centre, band]) => Math.abs(typed - centre) <= +band + 1e-9);
  expect([359.6, 360, -0.4, 359, 360.2, 0].map(accepts)).toEqual([true, true, true, false, false, false]);
});

test('weights keep the proportions of the points', () => {
  const fields = fieldsFor({ a: { value: 1, points: 1.5 }, v: { value: [1, 2], kind: 'vector', points: 2 } });
  expect(fields.map((field) => parseInt(field.slice(1)))).toEqual([3, 2, 2]);
});

test('a formula is asked for at stated values', () => {
  const html = questionFor({
    parameters: { b: { fixed: 3, unit: 'm' } },
    answers: { A: { value: 'b^2', kind: 'symbolic', variables: ['b'] } },
  });
  expect(html).toMatch(/=9:0\.09\}.*when b = 3\sm/);
});

test("an author's text starts no field and no element", () => {
  const html = questionFor({
    statement: 'Type {1:NUMERICAL:=7} <script>x</script> and $\\frac{a}{b} < 1$.',
    answers: { x: { value: '1 < 2', kind: 'choice', options: ['a~b}', 'c#d'] } },
  });
  expect(html.match(/\{.*?\}/g)).toEqual(['{1:MULTICHOICE:=a&#126;b&#125;~%0%c&#35;d}']);
  expect(html).toContain('&lt;script&gt;');
  expect(html).toContain('\\(\\frac&#123;a&#125;&#123;b&#125; &lt; 1\\)');
});

test('the variants differ, and each carries its own figure', () => {
  const xml = moodleQuestions(loadCase('area-tee-section'), { ...once, count: 3 });
  const figures = [...xml.matchAll(/encoding="base64">(.*?)</g)].map(([, data]) => atob(data));
  expect(new Set(questionsOf(xml)).size).toBe(3);
  expect(new Set(figures).size).toBe(3);
  expect(figures[0]).toMatch(/^<svg xmlns=/);
});

test.each(caseNames)('every field of %s has a right answer that Moodle can read', (name) => {
  const number = String.raw`-?\d+(\.\d+)?(e[-+]\d+)?`;
  const field = new RegExp(String.raw`^\{\d+:(NUMERICAL:(=${number}:${number}~?)+|MULTI\w+:(.*~)?=.*)\}$`);
  const fields = questionsOf(moodleQuestions(loadCase(name), once))[0].match(/\{.*?\}/g);
  expect(fields.filter((text) => !field.test(text))).toEqual([]);
});
