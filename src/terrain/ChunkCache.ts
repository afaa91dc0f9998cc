import {throwIfCancelled} from '../tasks.js';
import {SharedTask} from './io/SharedTask.js';
import {Limiter} from './Limiter.js';
import {chunkWindow, type Level} from './Raster.js';

/** 128 MB of Float32. */
const MOST_CELLS = 32_000_000;
const LOADS_AT_ONCE = 6;

/** Decoded chunks, of which the least recently used are dropped. */
export class ChunkCache {
  readonly #levelIds = new WeakMap<Level, number>();
  readonly #chunks = new Map<string, Float32Array>();
  readonly #loading = new Map<string, SharedTask<Float32Array>>();
  readonly #limiter = new Limiter(LOADS_AT_ONCE);
  readonly #mostCells: number;
  #cells = 0;
  #levelCount = 0;

  constructor(mostCells = MOST_CELLS) {
    this.#mostCells = mostCells;
  }

  /** A chunk, if it is in memory. */
  peek(level: Level, index: number): Float32Array | undefined {
    const key = this.#key(level, index);
    const chunk = this.#chunks.get(key);
    if (chunk) {
      this.#chunks.delete(key);
      this.#chunks.set(key, chunk);
    }
    return chunk;
  }

  /** Callers share one load, which is stopped once all of them have cancelled. */
  async get(level: Level, index: number, signal: AbortSignal): Promise<Float32Array> {
    throwIfCancelled(signal);
    const chunk = this.peek(level, index);
    if (chunk) {
      return chunk;
    }
    const key = this.#key(level, index);
    const current = this.#loading.get(key);
    const loading = current && !current.isOver ? current : this.#load(key, level, index);
    try {
      return await loading.join(signal);
    } finally {
      if (loading.isOver && this.#loading.get(key) === loading) {
        this.#loading.delete(key);
      }
    }
  }

  clear(): void {
    this.#chunks.clear();
    this.#cells = 0;
  }

  #key(level: Level, index: number): string {
    if (!this.#levelIds.has(level)) {
      this.#levelIds.set(level, this.#levelCount++);
    }
    return `${this.#levelIds.get(level)}/${index}`;
  }

  #load(key: string, level: Level, index: number): SharedTask<Float32Array> {
    const loading = new SharedTask((signal) =>
      this.#limiter.run(async () => {
        const chunk = await level.load(chunkWindow(level, index), signal);
        throwIfCancelled(signal);
        this.#keep(key, chunk);
        return chunk;
      }, signal),
    );
    this.#loading.set(key, loading);
    return loading;
  }

  #keep(key: string, chunk: Float32Array): void {
    this.#chunks.set(key, chunk);
    this.#cells += chunk.length;
    for (const [oldKey, old] of this.#chunks) {
      if (this.#cells <= this.#mostCells) {
        break;
      }
      this.#chunks.delete(oldKey);
      this.#cells -= old.length;
    }
  }
}
