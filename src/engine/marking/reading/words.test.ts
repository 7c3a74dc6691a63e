import { exceptions, markerOf } from '../../../../test/support/marking.js';

describe('a choice', () => {
  test('yes and no, in each language', () => {
    const yes =
      'yes ¦ YES ¦ Y ¦ Yes. ¦ true ¦ Sí ¦ si ¦ verdadero ¦ بله ¦ بلي ¦ آره ¦ ja ¦ oui ¦ Yes, it holds ¦ yes it does ¦ answer: yes ¦ "yes" ¦ ｙｅｓ';
    const no = 'no ¦ N ¦ No! ¦ false ¦ falso ¦ خیر ¦ نه ¦ nein ¦ No, it slides ¦ no (it moves)';
    const mark = markerOf({ value: '2 > 1' });
    expect([...exceptions(mark, 'correct', yes), ...exceptions(mark, 'incorrect', no)]).toEqual([]);
    expect(
      exceptions(mark, 'invalid', 'maybe ¦ yes or no ¦ yes/no ¦ yes, no ¦ not yes ¦ 42 ¦ ? ¦ constructor'),
    ).toEqual([]);
  });

  test('an option may be shown as other text, which is then read in any of its languages', () => {
    const shownAs = { alone: { en: 'A slides alone', es: 'A desliza sola' } };
    const mark = markerOf({ value: '2 > 1', options: ['alone', 'together'], shownAs }, { locale: 'es' });
    expect(exceptions(mark, 'correct', 'alone ¦ a slides alone. ¦ A desliza sola')).toEqual([]);
    expect(mark('alone').readAs).toBe('A desliza sola');
    expect(mark('neither').feedback).toContain('A desliza sola o together');
    expect(() => markerOf({ value: '2 > 1', shownAs: { yess: 'It holds' } })).toThrow(/Did you mean yes\?/);
  });

  test('ways to fail, as students say them', () => {
    const mark = markerOf({ value: '2 > 1 ? "tip" : "slip"', options: ['slip', 'tip'] });
    expect(
      exceptions(
        mark,
        'correct',
        'Tip ¦ tips ¦ tipping ¦ it tips over first ¦ topples ¦ vuelca ¦ se vuelca ¦ واژگون می\u200cشود',
      ),
    ).toEqual([]);
    expect(exceptions(mark, 'incorrect', 'slip ¦ It slides. ¦ desliza ¦ می\u200cلغزد')).toEqual([]);
    expect(exceptions(mark, 'invalid', 'both ¦ slip or tip ¦ it does not tip ¦ yes ¦ lift')).toEqual([]);
    expect(mark('both').feedback).toBe('“both” is not one of the choices. Answer slip or tip.');
  });

  test("an author's own words, whatever their case, accents and spacing", () => {
    const mark = markerOf({ value: '2 > 1', options: ['Está en reposo', 'P > 0'] });
    expect(exceptions(mark, 'correct', 'esta en reposo ¦ ESTÁ  EN REPOSO.')).toEqual([]);
    expect(mark('p>0')).toMatchObject({ status: 'incorrect', readAs: 'P > 0' });
  });
});

describe('a set', () => {
  // The load at C leaves the two bars at the unloaded joint D idle; at D it leaves none.
  const truss = (loads) => ({
    type: 'structure',
    points: { A: [0, 0], B: [4, 0], C: [2, 2], D: [5, 3] },
    members: ['A-B', 'A-C', 'B-C', 'B-D', 'C-D'],
    supports: { A: 'pin', B: 'roller' },
    loads,
  });
  const markWith = (loads) => markerOf({ value: 'zeroForceMembers' }, { model: truss(loads) });
  const mark = markWith([{ at: 'C', weight: 100 }]);

  test('in any order and spelling', () => {
    const texts = String.raw`BD, CD ¦ CD,BD ¦ DB DC ¦ bd; cd ¦ B-D, C-D ¦ D – B and C – D ¦ BD & CD ¦ BD + CD ¦ BD/CD ¦ BD-CD ¦ {BD, CD} ¦ [BD, CD]. ¦ BD y CD ¦ BD و CD ¦ BD، CD ¦ members BD and CD
      barras BD y DC ¦ F_BD, F_{CD} ¦ FBD = FCD = 0 ¦ BD = 0, CD = 0 ¦ Zero-force members: BD, CD ¦ ZFM = BD, CD ¦ BD, DB, CD ¦ \{BD, CD\} ¦ BD and CD are zero-force members`;
    expect(exceptions(mark, 'correct', texts)).toEqual([]);
    expect(mark('dc and d-b').readAs).toBe('BD, CD');
  });

  test('too few or too many members are wrong, and unknown ones invalid', () => {
    expect(exceptions(mark, 'incorrect', 'BD ¦ BD, CD, AB ¦ none ¦ AB = BD = CD = 0')).toEqual([]);
    expect(exceptions(mark, 'invalid', 'BD, AD ¦ B ¦ all ¦ 2 ¦ none, BD ¦ BD or CD ¦ constructor ¦ and')).toEqual([]);
  });

  test('a member whose name is also a word', () => {
    const model = JSON.parse(JSON.stringify(truss([{ at: 'E', weight: 100 }])).replaceAll('C', 'E'));
    const texts = 'de, bd ¦ De bd ¦ bd y de ¦ BD y DE son barras de fuerza cero';
    expect(exceptions(markerOf({ value: 'zeroForceMembers' }, { model }), 'correct', texts)).toEqual([]);
  });

  test('the empty set', () => {
    const texts =
      'none ¦ None. ¦ no ¦ nothing ¦ 0 ¦ - ¦ ∅ ¦ {} ¦ N/A ¦ there are none ¦ no zero-force members ¦ ninguna ¦ no hay ¦ هیچ\u200cکدام ¦ هیچ کدام';
    expect(exceptions(markWith([{ at: 'D', force: [100, -300] }]), 'correct', texts)).toEqual([]);
  });
});
