import {GroundError} from '../../GroundError.js';
import {isCancellation, throwIfCancelled} from '../../tasks.js';
import {rasterName} from '../sourceNames.js';
import type {ByteSource} from './ByteSource.js';
import {download} from './download.js';
import type {ByteRange, Download} from './request.js';
import {contradicts, sharesValidator, startsAlike} from './sameFile.js';
import {SharedTask} from './SharedTask.js';

/** Without a validator, this much of the file's start is read again after each range. */
const WITNESS_BYTES = 65_536;

/** A file that is read by range requests. Every answer is checked against the first. */
export class RemoteFile implements ByteSource {
  readonly name: string;
  readonly size: number | undefined;
  readonly #url: string;
  readonly #first: Download;
  readonly #inFlight = new Set<SharedTask<Download>>();
  /** The request that is bringing the whole file, for which all reads wait. */
  #bringing: SharedTask<Download> | undefined;
  #whole: Download | undefined;
  /** The offsets of reads that ran past the end of `#whole`. */
  readonly #shortReads = new Set<number>();

  /** `first` holds the start of the file. */
  constructor(url: string, first: Download) {
    this.name = rasterName(url);
    this.size = first.size;
    this.#url = url;
    this.#first = first;
  }

  async read(offset: number, length: number, signal?: AbortSignal) {
    const first = this.#first;
    const end = offset + length;
    if (end <= first.bytes.length) {
      return first.bytes.slice(offset, end);
    }
    // Where the size is hidden, a short read that is tried again is the only sign of a cut copy.
    if (this.#shortReads.has(offset)) {
      this.#whole = undefined;
      this.#shortReads.clear();
    }
    const answer = await this.#get({offset, length}, signal);
    if (answer.isWhole) {
      if (this.size === undefined && end > answer.bytes.length) {
        this.#shortReads.add(offset);
      }
      return answer.bytes.slice(offset, end);
    }
    if (!sharesValidator(first, answer)) {
      // Only a check that comes after the range shows that the range was of the same file.
      const start = await this.#get({offset: 0, length: WITNESS_BYTES}, signal);
      if (!startsAlike(first, start, WITNESS_BYTES)) {
        throw this.#changedError();
      }
    }
    return answer.bytes;
  }

  /** The range, or the whole file. */
  async #get(range: ByteRange, signal: AbortSignal | undefined): Promise<Download> {
    while (!this.#whole) {
      throwIfCancelled(signal);
      const shared = this.#bringing?.isOver === false ? this.#bringing : undefined;
      try {
        const answer = await (shared ?? this.#start(range)).join(signal);
        // Another read's request may have been tried again, and have brought only its own range.
        if (!shared) {
          return answer;
        }
      } catch (error) {
        // Unless this read was cancelled, its request has given way to one with the whole file.
        if (signal?.aborted || !isCancellation(error)) {
          throw error;
        }
      }
    }
    return this.#whole;
  }

  #start(range: ByteRange): SharedTask<Download> {
    const task: SharedTask<Download> = new SharedTask(async (signal) => {
      try {
        const onWhole = () => this.#giveWayTo(task);
        const answer = await download(this.#url, {range, signal, onWhole, wasReadable: true});
        if (contradicts(this.#first, answer, range)) {
          throw this.#changedError();
        }
        if (answer.isWhole) {
          this.#whole = answer;
        }
        return answer;
      } finally {
        this.#inFlight.delete(task);
        if (this.#bringing === task) {
          this.#bringing = undefined;
        }
      }
    });
    this.#inFlight.add(task);
    return task;
  }

  #giveWayTo(task: SharedTask<Download>): void {
    if (!task.isOver) {
      this.#bringing = task;
      [...this.#inFlight].filter((other) => other !== task).forEach((other) => other.stop());
    }
  }

  #changedError(): GroundError {
    const message = `${this.name} changed on the server while it was open. Open it again.`;
    return new GroundError('unreadable-file', message);
  }
}
