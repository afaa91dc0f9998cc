import {shared} from '../../jest.config.js';

export default {
  ...shared,
  rootDir: '../..',
  testMatch: ['<rootDir>/test/package/*.test.js'],
  testTimeout: 900_000,
  maxWorkers: 2,
};
