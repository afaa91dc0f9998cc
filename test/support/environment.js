import {runInContext} from 'node:vm';
import {TestEnvironment} from 'jest-environment-node';

/** In Jest's sandbox every use of a global is intercepted, which slows numeric loops many times. */
export default class extends TestEnvironment {
  async setup() {
    await super.setup();
    runInContext('const {Math, Number} = globalThis', this.getVmContext());
  }
}
