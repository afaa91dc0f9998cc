import {GroundError, toGroundError} from '../GroundError.js';
import {type TaskOptions, throwIfCancelled} from '../tasks.js';
import {isTerrain, loadReader, openTerrain} from '../terrain/openTerrain.js';
import type {Geoid, Terrain} from '../terrain/Terrain.js';
import type {TerrainChoice} from './Project.js';

/** Where heights come from. There is a geoid even without a terrain. */
export interface Heights {
  terrain?: Terrain;
  geoid(): Promise<Geoid>;
}

export const NO_TERRAIN: Heights = {
  geoid: async () => (await loadReader()).openGeoid({}, new AbortController().signal),
};

/** Opens heights that stay open until `signal` aborts. A host's own terrain is never closed. */
export async function openHeights(
  {source, options}: TerrainChoice,
  task: TaskOptions & {signal: AbortSignal},
): Promise<Heights> {
  const {signal} = task;
  if (source === undefined) {
    if (options.geoid === undefined) {
      return NO_TERRAIN;
    }
    const geoid = await (await loadReader()).openGeoid({...options, signal}, signal);
    return {geoid: () => Promise.resolve(geoid)};
  }
  const terrain = isTerrain(source) ? source : await openTerrain(source, {...options, ...task});
  if (terrain !== source) {
    signal.addEventListener('abort', () => terrain.close());
  }
  throwIfCancelled(signal);
  await terrain.prepare(task);
  return {terrain, geoid: () => Promise.resolve(terrain.geoid)};
}

/** A terrain that is opening, is open, or has failed. */
export interface Opening {
  readonly done: Promise<Heights>;
  /** From 0 to 1, until it has opened or failed. */
  progress?: number;
  heights?: Heights;
  error?: GroundError;
}

/** The terrains that are open: the project's own, and any that a command has on trial. */
export class Terrains {
  readonly #openings = new Map<TerrainChoice, Opening & {life: AbortController}>();
  readonly #onChange: () => void;
  readonly #openHeights: typeof openHeights;

  constructor(onChange: () => void, open = openHeights) {
    this.#onChange = onChange;
    this.#openHeights = open;
  }

  /** Of the latest that is opening. */
  get progress(): number | undefined {
    return [...this.#openings.values()].findLast(({progress}) => progress !== undefined)?.progress;
  }

  get(choice: TerrainChoice): Opening | undefined {
    return this.#openings.get(choice);
  }

  open(choice: TerrainChoice): Opening {
    const known = this.#openings.get(choice);
    if (known) {
      return known;
    }
    const life = new AbortController();
    const report = (state: Partial<Opening>) => {
      if (opening.progress !== undefined) {
        Object.assign(opening, {progress: undefined}, state);
        this.#onChange();
      }
    };
    // A stop is final at once, however long the reading takes to notice it.
    const done = new Promise<Heights>((resolve, reject) => {
      const onProgress = (progress: number) => queueMicrotask(() => report({progress}));
      life.signal.onabort = () => reject(new GroundError('cancelled', 'Reading was canceled.'));
      this.#openHeights(choice, {signal: life.signal, onProgress}).then(resolve, reject);
    });
    const opening: Opening & {life: AbortController} = {done, life, progress: 0};
    done.then(
      (heights) => report({heights}),
      (error: unknown) => (life.abort(), report({error: toGroundError(error)})),
    );
    this.#openings.set(choice, opening);
    return opening;
  }

  /** Stops those that are still opening, which then count as failed. */
  cancel(): void {
    this.#openings.forEach(({progress, life}) => progress === undefined || life.abort());
  }

  closeAllBut(kept: TerrainChoice | undefined): void {
    for (const [choice, {life}] of this.#openings) {
      if (choice !== kept) {
        this.#openings.delete(choice);
        life.abort();
      }
    }
  }
}
