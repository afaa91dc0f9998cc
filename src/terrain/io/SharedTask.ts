import {throwIfCancelled} from '../../tasks.js';

/** Work that several callers wait for, and that is stopped once all of them have left. */
export class SharedTask<Result> {
  readonly #controller = new AbortController();
  readonly #promise: Promise<Result>;
  #waiters = 0;

  constructor(work: (signal: AbortSignal) => Promise<Result>) {
    this.#promise = work(this.#controller.signal);
  }

  /** Whether it has been stopped, or has finished and been left. It is then of no use to join. */
  get isOver(): boolean {
    return this.#controller.signal.aborted;
  }

  async join(signal: AbortSignal | undefined): Promise<Result> {
    this.#waiters++;
    let leave = () => {};
    const left = new Promise<void>((resolve) => (leave = resolve));
    signal?.addEventListener('abort', leave);
    try {
      await Promise.race([this.#promise, signal?.aborted ? undefined : left]);
      throwIfCancelled(signal);
      return await this.#promise;
    } finally {
      signal?.removeEventListener('abort', leave);
      if (--this.#waiters === 0) {
        this.stop();
      }
    }
  }

  stop(): void {
    this.#controller.abort();
  }
}
