import type {Outline} from '../../analysis/area.js';
import {AreaSample} from '../../analysis/AreaSample.js';
import type {Distribution} from '../../analysis/Distribution.js';
import {type ProjectionShape, sameShape} from '../../geodesy/gridFactor.js';
import type {GroundError} from '../../GroundError.js';
import {toGroundError} from '../../map/GroundErrorEvent.js';
import {isCancellation, runNow, runPaced} from '../../tasks.js';
import {heightSource} from '../../terrain/heightSource.js';
import type {HeightSource, Terrain} from '../../terrain/Terrain.js';

interface Entry {
  shape: ProjectionShape;
  distribution?: Distribution;
}

/**
 * The distortion over one area and one terrain, for any projection that is asked about. Until the
 * terrain has been read, which a drag never starts, answers come from a rough sample of memory.
 */
export class AreaAnalysis {
  readonly outline: Outline;
  readonly ground: Terrain | number;
  /** The full sample, once it has been read. */
  sample: AreaSample | undefined;
  error: GroundError | undefined;

  readonly #source: HeightSource;
  readonly #onChange: () => void;
  readonly #life = new AbortController();
  readonly #exact: Entry[] = [];
  readonly #rough: Entry[] = [];
  #roughSample: AreaSample | undefined | null = null;
  #isReading = false;

  /** A number for `ground` is the ellipsoid height of level ground. */
  constructor(outline: Outline, ground: Terrain | number, onChange: () => void) {
    this.outline = outline;
    this.ground = ground;
    this.#source = heightSource(ground);
    this.#onChange = onChange;
  }

  read(): void {
    if (!this.#isReading) {
      this.#isReading = true;
      const reading = AreaSample.read(this.#source, this.outline, {signal: this.#life.signal});
      this.#whenDone(reading.then((sample) => (this.sample = sample)));
    }
  }

  /** The exact distribution, which is worked out in the background if it is not known yet. */
  exact(shape: ProjectionShape): Distribution | undefined {
    const known = this.#exact.find((entry) => sameShape(entry.shape, shape));
    if (!known && this.sample) {
      const entry: Entry = {shape};
      this.#exact.push(entry);
      const work = runPaced(this.sample.distribution(shape), this.#life.signal);
      this.#whenDone(work.then((distribution) => (entry.distribution = distribution)));
    }
    return known?.distribution;
  }

  rough(shape: ProjectionShape): Distribution | undefined {
    let entry = this.#rough.find((each) => sameShape(each.shape, shape));
    if (!entry && !this.error) {
      this.#rough.push((entry = {shape}));
      try {
        if (this.#roughSample === null) {
          this.#roughSample = AreaSample.peek(this.#source, this.outline);
        }
        entry.distribution = this.#roughSample && runNow(this.#roughSample.distribution(shape));
      } catch {
        // Whatever is wrong, the full reading will meet it too, and report it.
      }
    }
    return this.error ? undefined : entry?.distribution;
  }

  close(): void {
    this.#life.abort();
  }

  #whenDone(work: Promise<unknown>): void {
    work.then(this.#onChange, (error: unknown) => {
      if (!isCancellation(error)) {
        this.error = toGroundError(error);
        this.#onChange();
      }
    });
  }
}
