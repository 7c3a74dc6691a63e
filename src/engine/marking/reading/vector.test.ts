import { exceptions, markerOf } from '../../../../test/support/marking.js';

const plane = { value: [300, -400], unit: 'N' };
const space = { value: [2, -3, 6], unit: 'm' };

test.each([
  [
    'components',
    '(300,-400) ¦ 300, -400 ¦ 300; -400 ¦ 300 -400 ¦ [300 -400] ¦ ⟨300, −400⟩ N ¦ {0.3, -0.4} kN ¦ 0.3, -0.4 kN ¦ (0.3 kN, -400 N) ¦ (300 | -400) ¦ 300 and -400 ¦ (3, -4)*100 ¦ (3, -4) × 10² N ¦ (600/2, -800 sin(30)) ¦ (۳۰۰، -۴۰۰) ¦ F = (300, -400) N. ¦ (300 N), (-400 N) ¦ (0,3; -0,4) kN ¦ (0,3, -0,4) kN ¦ 100(3, -4) N',
  ],
  [
    'named components',
    'x = 300, y = -400 ¦ Fy = -400 N, Fx = 300 N ¦ (A_x = 300; A_y = -400) ¦ (x, y) = (300, -400) ¦ x̄=300, ȳ=-400 ¦ 300 N →, 400 N ↓ ¦ 400 down, 300 right ¦ Ax = 300 N → and Ay = 400 N ↓ ¦ x = 300 y = -400',
  ],
  [
    'unit vectors',
    String.raw`300i-400j ¦ -400j + 300i ¦ 300 i − 400 j N ¦ 0.3i - 0.4j kN ¦ (0.3 kN)i - (0.4 kN)j ¦ 0.3 kN i - 400 N j ¦ 300î - 400ĵ ¦ 300𝐢 − 400𝐣 ¦ 300*i - 400*j ¦ 300i - 400j + 0k ¦ 300I - 400J ¦ 300 e_x - 400 e_y ¦ 300 i-hat - 400 j-hat ¦ 500(3/5i - 4/5j) N ¦ 500(cos 53.13° i - sin 53.13° j) ¦ \vec{F} = 300\hat{i} - 400\hat{\jmath} ¦ F = {300i + (-400)j} N ¦ 300i + -400j ¦ (300i, -400j) ¦ 300Ni - 400Nj`,
  ],
  [
    'size and angle',
    '500 @ -53.13 ¦ 500∠306.87° ¦ 0.5 kN at -53.13 degrees ¦ 500 N at 53.13° CW ¦ 500 N @ -0.9273 rad ¦ 500 < -53.13° ¦ (500 N, -53.13°) ¦ F = 500 N, θ = -53.13° ¦ 500 N a -53.13° ¦ ۵۰۰ با زاویه -۵۳٫۱۳',
  ],
  [
    'LaTeX',
    String.raw`\langle 300, -400 \rangle ¦ \left(300,\ -400\right)\,\text{N} ¦ \begin{pmatrix}300\\-400\end{pmatrix}`,
  ],
])('a plane vector as %s', (_, texts) => expect(exceptions(markerOf(plane), 'correct', texts)).toEqual([]));

test('a vector in space', () => {
  expect(
    exceptions(
      markerOf(space),
      'correct',
      '(2,-3,6) ¦ 2 -3 6 ¦ 2i - 3j + 6k ¦ (2000i - 3000j + 6000k) mm ¦ 6k + 2i - 3j m ¦ z=6, x=2, y=-3',
    ),
  ).toEqual([]);
  expect(exceptions(markerOf(space), 'invalid', '(2, -3) ¦ 7 @ 30°')).toEqual([]);
});

test('a component that is zero may be left out of a sum', () => {
  expect(exceptions(markerOf({ value: [0, 0, 5], unit: 'N' }), 'correct', '5k ¦ 5 k N')).toEqual([]);
  expect(exceptions(markerOf({ value: [0, -1], unit: 'N' }), 'correct', '-j ¦ -1j N')).toEqual([]);
  expect(exceptions(markerOf({ value: [0, 0], unit: 'N' }), 'correct', '0 ¦ 0 N ¦ (0, 0)')).toEqual([]);
});

test('k is kips beside plane components', () => {
  expect(
    exceptions(markerOf({ value: [3, -4], unit: 'kip' }), 'correct', '(3, -4) k ¦ 3 k, -4 k ¦ 5 k @ -53.1°'),
  ).toEqual([]);
});

test('commas part components before they part digits', () => {
  expect(
    exceptions(
      markerOf({ value: [3000, 4000], unit: 'N' }),
      'correct',
      '(3,000, 4,000) ¦ (3000,4000) ¦ (3 000; 4 000) ¦ (3,4) kN',
    ),
  ).toEqual([]);
  expect(
    exceptions(
      markerOf({ value: [1.5, 2.5], unit: 'm' }, { locale: 'es' }),
      'correct',
      '(1,5; 2,5) ¦ (1,5, 2,5) ¦ 1,5 2,5 ¦ (1.5,2.5) ¦ 1,5i + 2,5j ¦ 1,5 y 2,5',
    ),
  ).toEqual([]);
});

test('what is no vector of that size is invalid', () => {
  const texts =
    '500 ¦ 500 N ¦ 1,250 ¦ (1, 2, 3) ¦ (1,250,300) ¦ (300, ) ¦ 300i - 400 ¦ 300i - 400j + 5k ¦ 300 i j ¦ (300, -400) m ¦ (300 N, -400 m) ¦ x = 300, x = -400 ¦ 500 @ 3 m ¦ (300, -400';
  expect(exceptions(markerOf(plane), 'invalid', texts)).toEqual([]);
});

test('it is shown as components, in the unit that was typed', () => {
  expect(markerOf(plane)('2 kN @ 90°').readAs).toBe('(0, 2) kN');
  expect(markerOf(plane, { locale: 'es' })('1,5i - 2j').readAs).toBe('(1,5; −2) N');
});

test('an angle may be measured from either end of the x axis, or follow an arrow', () => {
  const wrong = (value, texts) => exceptions(markerOf({ value, unit: 'N' }), 'correct', texts);
  expect(
    wrong([300, -400], '500 N, 53.13° below the +x axis ¦ 500 N ↘ 53.13° ¦ 500 at -53.13° from the x-axis'),
  ).toEqual([]);
  expect(wrong([-300, 400], '500 at 53.13° above the negative x axis ¦ 500 N, 53.13° ↖ ¦ -300x̂ + 400ŷ')).toEqual([]);
  expect(wrong([-300, -400], '500 @ 53.13° below -x ¦ 500 ↙53.13° ¦ 500 N at 126.87° CW from the +x axis')).toEqual([]);
  expect(exceptions(markerOf(plane), 'invalid', '500 at 53.13° below the horizontal ¦ 500 at 126.87° from -x')).toEqual(
    [],
  );
});
