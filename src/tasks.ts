import {GroundError} from './GroundError.js';

/** Options of any work that takes a while. */
export interface TaskOptions {
  /** Stops the work, which then rejects with a `GroundError` whose code is `cancelled`. */
  signal?: AbortSignal;
  /** Called with the share that is done, from 0 to 1. */
  onProgress?: (share: number) => void;
}

const SLICE_MILLISECONDS = 8;

export function throwIfCancelled(signal: AbortSignal | undefined): void {
  if (signal?.aborted) {
    throw new GroundError('cancelled', 'The work was canceled.');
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

/** When this task's work began. One clock serves all work, so that several jobs share one slice. */
let sliceStart: number | undefined;
let sliceEnd: Promise<void> | undefined;

/**
 * Keeps long work from freezing the page. Await it between steps: once a time slice is used up, it
 * gives the thread back.
 */
export function pause(): Promise<void> | undefined {
  if (sliceStart === undefined) {
    sliceStart = performance.now();
    sliceEnd = nextTask().then(() => (sliceStart = undefined));
  }
  return performance.now() - sliceStart > SLICE_MILLISECONDS ? sliceEnd : undefined;
}

/** Awaits the `import()` of a part of this package that is loaded only when it is needed. */
export async function loadPart<Part>(name: string, importing: Promise<Part>): Promise<Part> {
  try {
    return await importing;
  } catch (cause) {
    const message = `${name} could not be loaded. Check the connection, and reload the page.`;
    throw new GroundError('network', message, {cause});
  }
}

/** A signal that aborts when either does. */
export function eitherSignal(first: AbortSignal, second: AbortSignal | undefined): AbortSignal {
  return second ? AbortSignal.any([first, second]) : first;
}

/** Does a task for each item, a few at a time. The first failure stops the others. */
export async function forEachAtOnce<Item>(
  items: Iterable<Item>,
  {limit, signal}: {limit: number; signal?: AbortSignal},
  task: (item: Item, signal: AbortSignal) => Promise<void>,
): Promise<void> {
  const done = new AbortController();
  const stop = eitherSignal(done.signal, signal);
  const queue = [...items].values();
  const work = async () => {
    for (const item of queue) {
      throwIfCancelled(stop);
      await task(item, stop);
    }
  };
  try {
    await Promise.all(Array.from({length: limit}, work));
  } catch (error) {
    done.abort();
    throw error;
  }
}

/** Work that can be paused wherever it yields. */
export type Steps<Result> = Generator<void, Result>;

/** Does the work at once. */
export function runNow<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) {
      return step.value;
    }
  }
}

/** Does the work in time slices, so that the page stays alive. */
export async function runPaced<Result>(
  steps: Steps<Result>,
  signal?: AbortSignal,
): Promise<Result> {
  for (;;) {
    // Other work may have used up the new slice already.
    for (let pausing = pause(); pausing; pausing = pause()) {
      await pausing;
    }
    throwIfCancelled(signal);
    const step = steps.next();
    if (step.done) {
      return step.value;
    }
  }
}

/** Work of one step for each item. */
export function* inSteps<Item>(items: Iterable<Item>, step: (item: Item) => unknown): Steps<void> {
  for (const item of items) {
    step(item);
    yield;
  }
}
