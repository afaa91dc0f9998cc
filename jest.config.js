export default {
  testMatch: ['<rootDir>/test/**/*.test.js'],
  extensionsToTreatAsEsm: ['.ts'],
  // Sources import each other by their compiled names.
  moduleNameMapper: {'^(\\.{1,2}/.*)\\.js$': '$1'},
  moduleFileExtensions: ['js', 'ts', 'mjs', 'cjs', 'json'],
  transform: {'\\.ts$': ['ts-jest', {useESM: true}]},
  modulePathIgnorePatterns: ['<rootDir>/dist/', '<rootDir>/build/'],
  setupFilesAfterEnv: ['<rootDir>/test/support/matchers.js'],
  testTimeout: 60_000,
};
