// Jest compiles nothing for worker threads, so the engine's thread loads its sources through tsx.
require('tsx/cjs');
module.exports = require('../../../src/server/infrastructure/engine/engine-thread.ts').default;
