// Jest's Node environment, without two costs that make the code under test many times slower.
import {AsyncLocalStorage} from 'node:async_hooks';
import vm from 'node:vm';
import {TestEnvironment} from 'jest-environment-node';

// Jest makes an AsyncLocalStorage for each test file and leaves it on, and each one that is on adds
// to the cost of every promise. They are noted here, so that they can be turned off after the file.
const storages = new Set();
const {run} = AsyncLocalStorage.prototype;
AsyncLocalStorage.prototype.run = function (...details) {
  storages.add(this);
  return run.apply(this, details);
};

export default class extends TestEnvironment {
  /**
   * In the sandbox that Jest makes, every use of a global, even `Math` or `NaN`, is intercepted.
   * This one has an ordinary global object, which needs Node 20.18. Each file still has its own.
   */
  constructor(...details) {
    const {createContext} = vm;
    vm.createContext = () => createContext(vm.constants?.DONT_CONTEXTIFY);
    try {
      super(...details);
    } finally {
      vm.createContext = createContext;
    }
  }

  async teardown() {
    await super.teardown();
    storages.forEach((storage) => storage.disable());
    storages.clear();
  }
}
