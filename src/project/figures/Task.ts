import {GroundError, toGroundError} from '../../GroundError.js';
import {sameKeys} from './Memo.js';

type Work<Value> = (signal: AbortSignal, onProgress: (share: number) => void) => Promise<Value>;

/** Progress is announced in steps of this share. */
const PROGRESS_STEP = 0.1;

/** A result that takes a while. It is only ever that of the keys that were last given. */
export class Task<Value> {
  value: Value | undefined;
  error: GroundError | undefined;
  /** Settles when the work ends, however it does. Undefined if none is under way. */
  running: Promise<void> | undefined;
  /** From 0 to 1, as far as the work tells. */
  progress = 0;

  readonly #onChange: () => void;
  #keys: readonly unknown[] | undefined;
  #stop: AbortController | undefined;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  /** Drops the result if it is for other keys, and starts the work if there is none and `work` is given. */
  follow(keys: readonly unknown[], work?: Work<Value> | false): void {
    if (!sameKeys(this.#keys, keys)) {
      this.stop();
      this.#keys = keys;
    }
    if (work && !this.#stop) {
      const {signal} = (this.#stop = new AbortController());
      const end = (outcome: {value: Value} | {error: GroundError}) => {
        if (!signal.aborted) {
          Object.assign(this, outcome, {running: undefined});
          this.#onChange();
        }
      };
      const stopped = new Promise<void>((resolve) => (signal.onabort = () => resolve()));
      const onProgress = (share: number) => {
        if (!signal.aborted && share - this.progress >= PROGRESS_STEP) {
          this.progress = share;
          this.#onChange();
        }
      };
      this.progress = 0;
      const ended = work(signal, onProgress).then(
        (value) => end({value}),
        (error: unknown) => end({error: toGroundError(error)}),
      );
      this.running = Promise.race([stopped, ended]);
    }
  }

  /** Ends work that is under way as a failure, so that it does not start again for the same keys. */
  cancel(): void {
    if (this.running) {
      this.#stop?.abort();
      this.running = undefined;
      this.error = new GroundError('cancelled', 'Reading was canceled.');
    }
  }

  stop(): void {
    this.#stop?.abort();
    this.value = this.error = this.running = this.#keys = this.#stop = undefined;
  }
}
