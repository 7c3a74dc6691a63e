/** The suites that `npm test` leaves out: they run the built package, and some need Redis or Chromium. */
module.exports = {
  ...require('./jest.config.js'),
  testMatch: ['**/test/{system,faults,browser}/**/*.test.ts'],
  testPathIgnorePatterns: [],
  testTimeout: 300_000,
};
