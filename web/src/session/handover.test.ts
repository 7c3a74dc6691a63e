import { readHandover } from './handover.js';

test('a link gives its token, its page and its language', () => {
  expect(readHandover('#token=abc_1&to=/courses/7/work&locale=es-MX')).toEqual({
    token: 'abc_1',
    to: '/courses/7/work',
    locale: 'es-MX',
  });
});

test.each(['//example.edu', 'https://example.edu', '/\\example.edu', 'javascript:1', '/%09/example.edu'])(
  '%s cannot lead out of the app',
  (to) => {
    expect(readHandover(`#token=abc&to=${to}`)?.to).toBe('/');
  },
);

test.each(['', '#to=/', '#token=a%0Ab', '#token=é'])('"%s" holds no token that a header could carry', (fragment) => {
  expect(readHandover(fragment)).toBeUndefined();
});
