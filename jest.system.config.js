const { testPathIgnorePatterns, ...shared } = require('./jest.config.js');

/** The suites that `npm test` leaves out: they run the built package, and some need Redis or Chromium. */
module.exports = {
  ...shared,
  testMatch: undefined,
  testRegex: testPathIgnorePatterns.map((folder) => `${folder.replace('<rootDir>', '')}.*\\.test\\.ts$`),
  testTimeout: 300_000,
};
