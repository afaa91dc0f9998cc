import {GroundError, toGroundError} from '../GroundError.js';
import {loadPart, type TaskOptions, throwIfCancelled} from '../tasks.js';
import {checkOptions, isTerrain, loadReader} from '../terrain/openTerrain.js';
import type {NamedService} from '../terrain/stream/service.js';
import type {Geoid} from '../terrain/Terrain.js';
import type {Heights} from './heights.js';
import type {TerrainChoice} from './Project.js';

export const NO_TERRAIN: Heights = {
  geoid: async () => (await loadReader()).openGeoid({}, new AbortController().signal),
};

type OpeningTask = TaskOptions & {signal: AbortSignal};

async function openOwn({source, options}: TerrainChoice, task: OpeningTask, geoid?: Geoid) {
  if (source === undefined) {
    return undefined;
  }
  const dem = isTerrain(source)
    ? source
    : await (await loadReader()).openDem(source, {...options, ...task}, geoid);
  if (dem !== source) {
    task.signal.addEventListener('abort', () => dem.close());
  }
  throwIfCancelled(task.signal);
  await dem.prepare(task);
  return dem;
}

/** Opens heights that stay open until `signal` aborts. A host's own terrain is never closed. */
export async function openHeights(
  choice: TerrainChoice,
  task: OpeningTask,
  stream?: {service: NamedService; onFault: () => void},
): Promise<Heights> {
  const {signal} = task;
  const {options} = choice;
  checkOptions(options);
  if (stream) {
    const {streamHeights} = await loadPart('Streaming', import('./streamHeights.js'));
    const open = (geoid: Geoid) => openOwn(choice, task, geoid);
    return streamHeights(choice, stream.service, {...stream, signal}, open);
  }
  const dem = await openOwn(choice, task);
  if (!dem && options.geoid === undefined) {
    return NO_TERRAIN;
  }
  const geoid = dem?.geoid ?? (await (await loadReader()).openGeoid({...options, signal}, signal));
  return {dem, terrain: dem, geoid: () => Promise.resolve(geoid)};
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
  /** What the user is offered to stream from, if anything. */
  service: NamedService | undefined;
  /** The user's answer, once there is one. It holds for what is opened from then on. */
  isStreaming: boolean | undefined;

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
      const {service, isStreaming} = this;
      const stream = service && isStreaming ? {service, onFault: this.#onChange} : undefined;
      this.#openHeights(choice, {signal: life.signal, onProgress}, stream).then(resolve, reject);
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
