import type {CheckedArea} from '../../analysis/area.js';
import {AreaSample} from '../../analysis/AreaSample.js';
import type {AreaStatistics, Distribution} from '../../analysis/Distribution.js';
import {type GridShape, sameGridTerm, type Scaled} from '../../analysis/terms.js';
import type {GroundError} from '../../GroundError.js';
import {runPaced} from '../../tasks.js';
import type {Terrain} from '../../terrain/Terrain.js';
import {Task} from './Task.js';

export interface Measure extends AreaStatistics {
  distribution: Distribution;
}

export const measureOf = (distribution: Distribution, system: Scaled, tolerance: number) => ({
  ...distribution.statistics(system.parameters.scale, tolerance),
  distribution,
});

/** Distributions are kept for this many projections, each of which takes 260 kB. */
const MOST_SHAPES = 20;

/** The terrain under one area, and the distortion there of the projections that are asked about. */
export class AreaFigures {
  readonly reading: Task<AreaSample>;
  readonly #onChange: () => void;
  readonly #cells: number;
  #shapes: {shape: GridShape; task: Task<Distribution>}[] = [];

  constructor(onChange: () => void, cells: number) {
    this.#onChange = onChange;
    this.#cells = cells;
    this.reading = new Task(onChange);
  }

  get sample(): AreaSample | undefined {
    return this.reading.value;
  }

  get tasks(): Task<unknown>[] {
    return [this.reading, ...this.#shapes.map(({task}) => task)];
  }

  /** Nothing is read until a system is asked about. */
  follow(area: CheckedArea | undefined, terrain: Terrain | undefined, systems: Scaled[]) {
    const isWanted = area && terrain && systems.length > 0;
    this.reading.follow(
      [area, terrain],
      isWanted &&
        ((signal, onProgress) => AreaSample.read(terrain, area, {signal, onProgress}, this.#cells)),
    );
    const {sample} = this;
    const wanted = new Set<Task<Distribution>>();
    for (const {parameters: shape} of systems) {
      const task = this.#taskFor(shape) ?? new Task<Distribution>(this.#onChange);
      this.#shapes = [{shape, task}, ...this.#shapes.filter((each) => each.task !== task)];
      task.follow([sample], sample && ((signal) => runPaced(sample.distribution(shape), signal)));
      wanted.add(task);
    }
    this.#shapes.splice(MOST_SHAPES).forEach(({task}) => task.stop());
    this.#shapes.forEach(({task}) => wanted.has(task) || task.follow([sample]));
  }

  distribution({parameters}: Scaled): Distribution | undefined {
    return this.#taskFor(parameters)?.value;
  }

  measure(system: Scaled, tolerance: number): Measure | undefined {
    const distribution = this.distribution(system);
    return distribution && measureOf(distribution, system, tolerance);
  }

  error({parameters}: Scaled): GroundError | undefined {
    return this.reading.error ?? this.#taskFor(parameters)?.error;
  }

  #taskFor(shape: GridShape): Task<Distribution> | undefined {
    return this.#shapes.find((each) => sameGridTerm(each.shape, shape))?.task;
  }
}
