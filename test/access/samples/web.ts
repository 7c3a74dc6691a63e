import type { Samples } from '../sample.js';

export const samples: Samples = {
  // Neither names a page or a file, so the answer is the same whether or not the app has been built.
  'GET /*': { allow: 'anyone', status: 404, request: () => ({ params: { '*': 'nothing' } }) },
  'GET /assets/*': { allow: 'anyone', status: 404, request: () => ({ params: { '*': 'nothing.js' } }) },
};
