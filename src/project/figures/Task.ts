import {type GroundError, toGroundError} from '../../GroundError.js';
import {sameKeys} from './Memo.js';

/** A result that takes a while. It is only ever that of the keys that were last given. */
export class Task<Value> {
  value: Value | undefined;
  error: GroundError | undefined;
  /** Settles when the work ends, however it does. Undefined if none is under way. */
  running: Promise<void> | undefined;

  readonly #onDone: () => void;
  #keys: readonly unknown[] | undefined;
  #stop: AbortController | undefined;

  constructor(onDone: () => void) {
    this.#onDone = onDone;
  }

  /** Drops the result if it is for other keys, and starts the work if there is none and `work` is given. */
  follow(keys: readonly unknown[], work?: ((signal: AbortSignal) => Promise<Value>) | false): void {
    if (!sameKeys(this.#keys, keys)) {
      this.stop();
      this.#keys = keys;
    }
    if (work && !this.#stop) {
      const {signal} = (this.#stop = new AbortController());
      const end = (outcome: {value: Value} | {error: GroundError}) => {
        if (!signal.aborted) {
          Object.assign(this, outcome, {running: undefined});
          this.#onDone();
        }
      };
      const stopped = new Promise<void>((resolve) => (signal.onabort = () => resolve()));
      const ended = work(signal).then(
        (value) => end({value}),
        (error: unknown) => end({error: toGroundError(error)}),
      );
      this.running = Promise.race([stopped, ended]);
    }
  }

  stop(): void {
    this.#stop?.abort();
    this.value = this.error = this.running = this.#keys = this.#stop = undefined;
  }
}
