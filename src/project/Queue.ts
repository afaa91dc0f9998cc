import type {Change, Command, Tools} from './Command.js';

export interface Job {
  readonly command: Command;
  readonly by: Tools['by'];
  readonly signal: AbortSignal;
  /** From 0 to 1, as far as the command tells. */
  progress?: number;
}

/** Opening a project makes all that came before it pointless, but for a terrain, which it may use. */
const overtakes = ({topic}: Command, earlier: Command) =>
  topic !== undefined &&
  (topic === earlier.topic || (topic === 'project' && earlier.topic !== 'terrain'));

/** Commands take their turns in the order given, so that each sees what the one before it did. */
export class Queue {
  readonly #jobs = new Map<Job, AbortController>();
  #tail: Promise<unknown> = Promise.resolve();

  /** Those that are running or waiting, and have not been canceled. */
  get jobs(): Job[] {
    return [...this.#jobs.keys()].filter(({signal}) => !signal.aborted);
  }

  /** Resolves to what `perform` does, or as soon as the job is canceled in its turn, to false. */
  add(
    command: Command,
    by: Job['by'],
    perform: (job: Job) => Promise<Change | false>,
    after: () => void,
  ) {
    this.cancel((earlier) => overtakes(command, earlier.command));
    const stop = new AbortController();
    const job = {command, by, signal: stop.signal};
    const stopped = new Promise<false>((resolve) => (job.signal.onabort = () => resolve(false)));
    this.#jobs.set(job, stop);
    return this.hold(async () => {
      try {
        return !job.signal.aborted && (await Promise.race([stopped, perform(job)]));
      } finally {
        this.#jobs.delete(job);
        after();
      }
    });
  }

  /** Takes a turn that nothing cancels. */
  hold<Result>(work: () => Promise<Result>): Promise<Result> {
    const turn = this.#tail.then(work);
    this.#tail = turn.catch(() => {});
    return turn;
  }

  cancel(shouldStop: (job: Job) => boolean = () => true): void {
    this.#jobs.forEach((stop, job) => shouldStop(job) && stop.abort());
  }
}
