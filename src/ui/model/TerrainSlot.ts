import type {SavedTerrain} from '../../formats/project/Project.js';
import {isCancellation, throwIfCancelled} from '../../tasks.js';
import {isTerrain, loadReader, openTerrain, urlText} from '../../terrain/openTerrain.js';
import type {Geoid, Terrain, TerrainOptions, TerrainSource} from '../../terrain/Terrain.js';

export interface TerrainRequest {
  /** Without one, the options give only the geoid. */
  source?: Terrain | TerrainSource;
  options: TerrainOptions;
}

function webUrl(source: unknown): string | undefined {
  if (typeof source !== 'string' && !(source instanceof URL)) {
    return undefined;
  }
  const url = urlText(new URL(source, document.baseURI));
  return url.startsWith('http') ? url : undefined;
}

/** The terrain in use. Another takes its place only once it has opened without a fault. */
export class TerrainSlot {
  terrain: Terrain | undefined;
  /** What is open. */
  request: TerrainRequest = {options: {}};
  /** What was last asked for and could not be opened. An option may yet remedy it. */
  failed: TerrainRequest | undefined;
  /** From 0 to 1 while a terrain is opening. */
  progress: number | undefined;

  readonly #onChange: () => void;
  #opening:
    {request: TerrainRequest; controller: AbortController; done: Promise<unknown>} | undefined;
  /** Ends what this slot opened, as against a terrain that the host gave it. */
  #life = new AbortController();
  #geoid: Geoid | undefined;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  /** What is opening, or else what is open. */
  get wanted(): TerrainRequest {
    return this.#opening?.request ?? this.request;
  }

  /**
   * Resolves to whether the terrain was replaced: not if this was cancelled or overtaken. `test`
   * may try the new terrain first, and reject to keep the old one.
   */
  async open(request: TerrainRequest, test?: (terrain: Terrain, signal: AbortSignal) => unknown) {
    this.cancel();
    const controller = new AbortController();
    const done = this.#open(request, controller.signal, test);
    this.#opening = {request, controller, done: done.catch(() => {})};
    this.#report(0);
    try {
      await done;
      this.failed = undefined;
      return true;
    } catch (error) {
      if (controller.signal.aborted || isCancellation(error)) {
        return false;
      }
      this.failed = request;
      throw error;
    } finally {
      if (this.#opening?.controller === controller) {
        this.#opening = undefined;
        this.#report(undefined);
      }
    }
  }

  cancel(): void {
    this.#opening?.controller.abort();
    this.#opening = undefined;
    this.#report(undefined);
  }

  /** Waits until no terrain is opening. */
  async settled(): Promise<void> {
    for (let waited; this.#opening && this.#opening !== waited;) {
      waited = this.#opening;
      await waited.done;
    }
  }

  async geoid(): Promise<Geoid> {
    return (
      this.terrain?.geoid ?? this.#geoid ?? (await loadReader()).openGeoid({}, this.#life.signal)
    );
  }

  close(): void {
    this.cancel();
    this.#life.abort();
    this.terrain = this.#geoid = undefined;
  }

  /** What a project file keeps of the terrain. The host's own source is not the user's to save. */
  save(hostSource: TerrainRequest['source']): SavedTerrain {
    const {source, options} = this.request;
    const urls = (source === hostSource ? [undefined] : [source].flat()).map(webUrl);
    const {heightUnit, heights, geoid, noData, crs, maxZoom} = options;
    return {
      name: this.terrain?.info.name ?? '',
      urls: urls.every((url) => url !== undefined) ? urls : undefined,
      geoidFile:
        typeof geoid === 'object' && !webUrl(geoid)
          ? (this.terrain?.geoid ?? this.#geoid)?.name
          : undefined,
      options: {
        ...{heightUnit, heights, noData, crs, maxZoom},
        geoid: typeof geoid === 'number' ? geoid : webUrl(geoid),
      },
    };
  }

  #report(progress: number | undefined): void {
    this.progress = progress;
    this.#onChange();
  }

  async #open(request: TerrainRequest, signal: AbortSignal, test?: Parameters<this['open']>[1]) {
    const {source, options} = request;
    const life = new AbortController();
    const task = {signal, onProgress: (share: number) => signal.aborted || this.#report(share)};
    try {
      let terrain: Terrain | undefined;
      let geoid: Geoid | undefined;
      if (source === undefined) {
        geoid = await (await loadReader()).openGeoid({...options, signal}, life.signal);
      } else if (isTerrain(source)) {
        terrain = source;
      } else {
        const opened = (terrain = await openTerrain(source, {...options, ...task}));
        life.signal.addEventListener('abort', () => opened.close());
      }
      if (terrain) {
        await terrain.prepare(task);
        await test?.(terrain, signal);
      }
      throwIfCancelled(signal);
      this.#life.abort();
      [this.#life, this.terrain, this.#geoid, this.request] = [life, terrain, geoid, request];
    } catch (error) {
      life.abort();
      throw error;
    }
  }
}
