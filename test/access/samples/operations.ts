import type { Samples } from '../sample.js';

export const samples: Samples = {
  'GET /health': { allow: 'anyone' },
  'GET /health/live': { allow: 'anyone' },
  'GET /health/ready': { allow: 'anyone' },
  'GET /openapi.json': { allow: 'anyone' },
  'GET /metrics': { allow: 'administrator', refusal: 401 },
  'GET /queues': { allow: 'administrator' },
};
