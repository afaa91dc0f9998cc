// An overview for a large file that has none, made by reading the file once.
import {forEachAtOnce, pause, type TaskOptions, throwIfCancelled} from '../tasks.js';
import type {Window} from './decode/job.js';
import {Limiter} from './Limiter.js';
import {chunksIn, chunkWindow, type Level} from './Raster.js';

const SUMMARY_CELLS = 4_000_000;
const READS_AT_ONCE = 4;

/** Each cell is the mean of the source's cells in it, or NaN if under half of them have data. */
export function summaryLevel(source: Level): Level {
  // The second term is for a raster so thin that its short side cannot shrink.
  const factor = Math.ceil(
    Math.max(
      Math.sqrt((source.width * source.height) / SUMMARY_CELLS),
      Math.max(source.width, source.height) / SUMMARY_CELLS,
    ),
  );
  const width = Math.ceil(source.width / factor);
  const height = Math.ceil(source.height / factor);
  const all = [...chunksIn(source, {left: 0, top: 0, width: source.width, height: source.height})];
  // What has been read is kept, so that a pan in the middle of it does not start it again.
  const unread = new Set(all);
  const turns = new Limiter(1);
  let totals: {sums: Float64Array; votes: Int32Array; counts: Int32Array} | undefined;
  let means: Float32Array | undefined;

  function add(chunk: Float32Array, window: Window): void {
    const {sums, votes, counts} = (totals ??= {
      sums: new Float64Array(width * height),
      votes: new Int32Array(width * height),
      counts: new Int32Array(width * height),
    });
    const columns = Int32Array.from({length: window.width}, (_, column) =>
      Math.floor(((window.left + column + 0.5) * width) / source.width),
    );
    for (let row = 0, from = 0; row < window.height; row++) {
      const start = Math.floor(((window.top + row + 0.5) * height) / source.height) * width;
      for (let column = 0; column < window.width; column++, from++) {
        const to = start + columns[column];
        votes[to]++;
        if (!Number.isNaN(chunk[from])) {
          sums[to] += chunk[from];
          counts[to]++;
        }
      }
    }
  }

  async function readAll({signal, onProgress}: TaskOptions): Promise<void> {
    await forEachAtOnce(unread, {limit: READS_AT_ONCE, signal}, async (index, stop) => {
      const window = chunkWindow(source, index);
      const chunk = await source.load(window, stop);
      await pause();
      throwIfCancelled(stop);
      add(chunk, window);
      unread.delete(index);
      onProgress?.(1 - unread.size / all.length);
    });
    if (totals) {
      const {sums, votes, counts} = totals;
      means = new Float32Array(sums.length);
      for (let index = 0; index < sums.length; index++) {
        means[index] = counts[index] * 2 >= votes[index] ? sums[index] / counts[index] : NaN;
      }
      totals = undefined;
    }
  }

  return {
    width,
    height,
    chunkWidth: width,
    chunkHeight: height,
    prepare: (options) => turns.run(() => readAll(options), options.signal),
    load: () => Promise.resolve(means ?? new Float32Array(width * height).fill(NaN)),
  };
}
