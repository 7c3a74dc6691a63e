import { isSameWork, latestWork, onlyAsked } from './kept-draft.js';

const at = (seconds: number) => new Date(seconds * 1000).toISOString();
const kept = (seconds: number, isSaved: boolean) => ({ answers: { x: 'device' }, at: seconds * 1000, isSaved });
const draft = (seconds: number) => ({ answers: { x: 'server' }, savedAt: at(seconds) });

test.each([
  [
    'a keystroke made while an older text was being saved',
    { kept: kept(100, false), draft: draft(101) },
    'device',
    false,
  ],
  ['work on another device, long after an unsent edit', { kept: kept(100, false), draft: draft(900) }, 'server', true],
  ['work on another device, just after a saved edit', { kept: kept(100, true), draft: draft(101) }, 'server', true],
  ['a saved edit, over a cached older draft', { kept: kept(100, true), draft: draft(50) }, 'device', true],
  ['a later submission', { draft: draft(50), submission: { typed: { x: 'sent' }, receivedAt: at(60) } }, 'sent', true],
])('%s wins', (_, sources, x, isSaved) => {
  expect(latestWork(sources)).toEqual({ answers: { x }, isSaved });
});

test('only the answers that are asked for are sent, whatever their names', () => {
  expect(onlyAsked({ x: '1', gone: '2' }, [{ name: 'x' }, { name: 'constructor' }])).toEqual({
    x: '1',
    constructor: '',
  });
});

test('spaces and missing blanks do not make new work', () => {
  expect(isSameWork({ x: '1 ', y: '' }, { x: '1' })).toBe(true);
  expect(isSameWork({ x: '1' }, { x: '1', y: '2' })).toBe(false);
});
