import {clamp} from '../../geodesy/numbers.js';
import {GroundError} from '../../GroundError.js';
import {loadPart, pause, throwIfCancelled} from '../../tasks.js';
import {Limiter} from '../Limiter.js';
import type {Decoded, DecodeJob, Failure} from './job.js';

const MOST_WORKERS = 4;

/**
 * The worker is made from text, which needs nothing of a host's bundler and works from a CDN.
 * Undefined where there are no workers, or a Content Security Policy forbids this kind.
 */
async function startWorker(): Promise<Worker | undefined> {
  if (typeof Worker === 'undefined') {
    return undefined;
  }
  let url = '';
  try {
    const {default: source} = await import('#decoder-source');
    url = URL.createObjectURL(new Blob([source], {type: 'text/javascript'}));
    const worker = new Worker(url);
    return await new Promise((resolve) => {
      worker.onmessage = () => resolve(worker);
      worker.onerror = () => resolve(undefined);
    });
  } catch {
    return undefined;
  } finally {
    URL.revokeObjectURL(url);
  }
}

/** Decodes in workers, started as they are needed, or else on this thread. */
export class Decoder {
  readonly #closed: AbortSignal;
  readonly #limiter: Limiter;
  readonly #idle: Promise<Worker | undefined>[];

  /** The workers end when `closed` aborts. */
  constructor(closed: AbortSignal) {
    const cores = typeof navigator === 'undefined' ? 1 : navigator.hardwareConcurrency || 1;
    this.#closed = closed;
    // One core is left to the page.
    this.#limiter = new Limiter(clamp(cores - 1, 1, MOST_WORKERS));
    // The first starts now, so that it is ready by the time a header has been read.
    this.#idle = [this.#start()];
  }

  decode(job: DecodeJob, signal: AbortSignal): Promise<Decoded> {
    return this.#limiter.run(async () => {
      const starting = this.#idle.pop() ?? this.#start();
      try {
        const worker = await starting;
        throwIfCancelled(this.#closed);
        if (worker) {
          return await this.#send(worker, job);
        }
        const {decodeWindow} = await loadPart('The GeoTIFF decoder', import('./decodeWindow.js'));
        await pause();
        return decodeWindow(job);
      } finally {
        this.#idle.push(starting);
      }
    }, signal);
  }

  async #start(): Promise<Worker | undefined> {
    const worker = await startWorker();
    const end = () => worker?.terminate();
    this.#closed.addEventListener('abort', end);
    if (this.#closed.aborted) {
      end();
    }
    return worker;
  }

  async #send(worker: Worker, job: DecodeJob): Promise<Decoded> {
    const blocks = [...job.values.blocks, ...(job.mask?.blocks ?? [])];
    let onClose = () => {};
    const reply = await new Promise<Decoded | Failure>((resolve) => {
      onClose = () => resolve({failure: 'closed'});
      this.#closed.addEventListener('abort', onClose);
      worker.onmessage = ({data}: MessageEvent<Decoded>) => resolve(data);
      worker.onerror = ({message}) => resolve({failure: message});
      worker.postMessage(job, [...new Set(blocks.map(({bytes}) => bytes.buffer))]);
    });
    this.#closed.removeEventListener('abort', onClose);
    throwIfCancelled(this.#closed);
    if ('failure' in reply) {
      throw reply.code ? new GroundError(reply.code, reply.failure) : new Error(reply.failure);
    }
    return reply;
  }
}
