import {GroundError} from './GroundError.js';

/** Options of any work that takes a while. */
export interface TaskOptions {
  /** Stops the work, which then rejects with a `GroundError` whose code is `cancelled`. */
  signal?: AbortSignal;
  /** Called with the share that is done, from 0 to 1. */
  onProgress?: (share: number) => void;
}

const SLICE_MILLISECONDS = 12;

export function throwIfCancelled(signal: AbortSignal | undefined): void {
  if (signal?.aborted) {
    throw new GroundError('cancelled', 'The work was cancelled.');
  }
}

export function isCancellation(error: unknown): boolean {
  return error instanceof GroundError && error.code === 'cancelled';
}

/** Unlike a timer, a message is not delayed by nesting or by a hidden tab. */
function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const {port1, port2} = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

/**
 * Keeps a long loop from freezing the page. Await the returned function between steps: it gives
 * the thread back once a time slice is used up, and throws if the work was cancelled.
 */
export function createPacer(signal?: AbortSignal): () => Promise<void> {
  let sliceStart = performance.now();
  return async () => {
    if (performance.now() - sliceStart > SLICE_MILLISECONDS) {
      await nextTask();
      sliceStart = performance.now();
    }
    throwIfCancelled(signal);
  };
}
