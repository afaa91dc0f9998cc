import {throwIfCancelled} from '../tasks.js';

/** Runs a few tasks at a time, in order. A task that is cancelled while it waits leaves at once. */
export class Limiter {
  #free: number;
  readonly #waiting = new Set<() => void>();

  constructor(size: number) {
    this.#free = size;
  }

  async run<Result>(task: () => Promise<Result>, signal?: AbortSignal): Promise<Result> {
    throwIfCancelled(signal);
    let hasTurn = this.#free > 0;
    if (hasTurn) {
      this.#free--;
    } else {
      hasTurn = await this.#turn(signal);
    }
    try {
      throwIfCancelled(signal);
      return await task();
    } finally {
      if (hasTurn) {
        this.#passOn();
      }
    }
  }

  /** Gives false if the signal aborts before the turn comes. */
  #turn(signal: AbortSignal | undefined): Promise<boolean> {
    return new Promise((resolve) => {
      const end = (hasTurn: boolean) => {
        this.#waiting.delete(start);
        signal?.removeEventListener('abort', leave);
        resolve(hasTurn);
      };
      const start = () => end(true);
      const leave = () => end(false);
      this.#waiting.add(start);
      signal?.addEventListener('abort', leave);
    });
  }

  #passOn(): void {
    const [next] = this.#waiting;
    if (next) {
      next();
    } else {
      this.#free++;
    }
  }
}
