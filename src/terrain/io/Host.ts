import {eitherSignal} from '../../tasks.js';
import {Limiter} from '../Limiter.js';
import {PassingFault} from './faults.js';
import {sleep} from './sleep.js';

/** As many as a browser opens to one host. It would hold back more, and they would seem stalled. */
const CONNECTIONS = 6;

/** A connection that delivers nothing for this long has stalled. */
const STALL_MILLISECONDS = 8000;

export interface Connection {
  /** Aborts on a stall, on cancellation, and when the request is over. */
  readonly signal: AbortSignal;
  /** To be called whenever something arrives. */
  heard(this: void): void;
}

interface Watch {
  isAnswered: boolean;
  restart(): void;
}

/** The turns that requests take at one origin, whichever terrain they are for. */
export class Host {
  static readonly #all = new Map<string, Host>();

  readonly #limiter = new Limiter(CONNECTIONS);
  /** In the order in which the requests were made. */
  readonly #watches: Watch[] = [];
  #pausedUntil = 0;

  static of(url: string): Host {
    const {origin} = new URL(url, typeof location === 'undefined' ? undefined : location.href);
    const host = Host.#all.get(origin) ?? new Host();
    Host.#all.set(origin, host);
    return host;
  }

  /** Starts no request for this long. */
  pause(milliseconds: number): void {
    this.#pausedUntil = Math.max(this.#pausedUntil, performance.now() + milliseconds);
  }

  /** Makes a request when its turn comes. Only from then on can it stall. */
  connect<Result>(
    request: (connection: Connection) => Promise<Result>,
    signal: AbortSignal | undefined,
  ): Promise<Result> {
    return this.#limiter.run(async () => {
      while (performance.now() < this.#pausedUntil) {
        await sleep(Math.ceil(this.#pausedUntil - performance.now()), signal);
      }
      return this.#watch(request, signal);
    }, signal);
  }

  async #watch<Result>(
    request: (connection: Connection) => Promise<Result>,
    signal: AbortSignal | undefined,
  ): Promise<Result> {
    const controller = new AbortController();
    let timer: ReturnType<typeof setTimeout> | undefined;
    const watch: Watch = {
      isAnswered: false,
      restart() {
        clearTimeout(timer);
        timer = setTimeout(() => controller.abort(), STALL_MILLISECONDS);
      },
    };
    this.#watches.push(watch);
    watch.restart();
    try {
      return await request({
        signal: eitherSignal(controller.signal, signal),
        heard: () => this.#heard(watch),
      });
    } catch (error) {
      throw controller.signal.aborted
        ? new PassingFault('stalled', 'the connection stalled')
        : error;
    } finally {
      this.#watches.splice(this.#watches.indexOf(watch), 1);
      clearTimeout(timer);
      controller.abort();
    }
  }

  /** The page may hold some connections, so a later request may be in the browser's queue yet. */
  #heard(watch: Watch): void {
    watch.isAnswered = true;
    const later = this.#watches.slice(this.#watches.indexOf(watch) + 1);
    for (const each of [watch, ...later.filter(({isAnswered}) => !isAnswered)]) {
      each.restart();
    }
  }
}
