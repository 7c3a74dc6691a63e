const { availableParallelism } = require('node:os');

const swc = {
  jsc: {
    target: 'es2022',
    parser: { syntax: 'typescript', decorators: true },
    transform: { legacyDecorator: true, decoratorMetadata: true },
  },
  module: { type: 'commonjs' },
};

/** Dependencies published only as ES modules, which Jest must turn into CommonJS. */
const esmPackages = [
  '@nestjs',
  'content-disposition',
  'jose',
  'path-to-regexp',
  'use-intl',
  '@formatjs',
  'intl-messageformat',
  'icu-minify',
];

module.exports = {
  testEnvironment: 'node',
  testMatch: ['**/*.test.ts'],
  testPathIgnorePatterns: ['/test/(system|faults|browser)/'],
  globalSetup: '<rootDir>/test/support/server/global-setup.js',
  globalTeardown: '<rootDir>/test/support/server/global-teardown.js',
  // The files share one PostgreSQL, whose connections would not go round more.
  maxWorkers: Math.min(4, availableParallelism()),
  // Each file loads the server anew, and Jest keeps much of it.
  workerIdleMemoryLimit: '1GB',
  testTimeout: 120_000,
  transform: { '\\.(ts|m?js)$': ['@swc/jest', swc] },
  transformIgnorePatterns: [`/node_modules/(?!.*node_modules/|(${esmPackages.join('|')})/)`],
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
};
