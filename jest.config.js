export const shared = {
  extensionsToTreatAsEsm: ['.ts'],
  // Sources import each other by their compiled names.
  moduleNameMapper: {'^(\\.{1,2}/.*)\\.js$': '$1'},
  moduleFileExtensions: ['js', 'ts', 'mjs', 'cjs', 'json'],
  transform: {'\\.ts$': '@swc/jest'},
  modulePathIgnorePatterns: ['<rootDir>/dist/', '<rootDir>/build/'],
  testEnvironment: '<rootDir>/test/support/environment.js',
  setupFilesAfterEnv: ['<rootDir>/test/support/matchers.js'],
};

export const nodeProject = {
  ...shared,
  displayName: 'node',
  testMatch: ['<rootDir>/test/**/*.test.js'],
  testPathIgnorePatterns: ['<rootDir>/test/(browser|package)/'],
};

export const limits = {testTimeout: 90_000, maxWorkers: 2};

export default {
  ...limits,
  projects: [
    nodeProject,
    {
      ...shared,
      displayName: 'browser',
      testMatch: ['<rootDir>/test/browser/*.test.js'],
      globalSetup: '<rootDir>/test/support/buildDemo.js',
    },
  ],
};
