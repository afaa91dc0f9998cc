import type {History, Step} from '../project/History.js';
import type {TerrainChoice} from '../project/Project.js';
import {rasterName} from '../terrain/sourceNames.js';
import {keysOf, openDatabase, readAll, remove, write} from './database.js';
import {filesOf, restoreStep, type StoredStep, storeStep} from './steps.js';
import {claimId, heldIds, type Mark, markOf, setMark} from './tabs.js';

interface Work extends Mark {
  id: string;
  time: number;
  steps: StoredStep[];
}

type Part = [number: number, value: object];

/** Of a tab's DEMs and geoids from disk, its history's included. */
const FILE_MEGABYTES = 250;

/** The work of this many closed tabs is kept. */
const CLOSED_TABS = 10;

const SAVE = 'Export the project file to keep it.';

/** Keeps one tab's history, with its files, in the browser. */
export class Keeper {
  readonly #host: TerrainChoice;
  readonly #onChange: () => void;
  readonly #numbers = new WeakMap<object, number>();
  readonly #steps = new WeakMap<Step, StoredStep>();
  /** The parts and files that are stored, or on their way. */
  readonly #stored = new Set<number>();
  /** The files that the browser would not take. */
  readonly #refused = new WeakSet<Blob>();
  #lastNumber = 0;
  #database: IDBDatabase | undefined;
  #id = '';
  #history: History | undefined;
  #files = new Set<Blob>();
  #failure: string | undefined;
  #revision = 0;
  #revised: History['steps'] | undefined;
  /** The history that came back, if a later change was cut off. */
  #behind: History | undefined;

  constructor(host: TerrainChoice, onChange: () => void) {
    this.#host = host;
    this.#onChange = onChange;
  }

  /** What a reload would not bring back, if anything. */
  get problem(): string | undefined {
    const project = this.#history?.steps[this.#history.index].project;
    const files = project ? Object.values(filesOf(project, this.#host)).flat() : [];
    const lost = files.find((file) => this.#refused.has(file) || !this.#files.has(file));
    const why =
      lost && this.#refused.has(lost)
        ? "This browser's storage has no room for"
        : `This browser keeps up to ${FILE_MEGABYTES} MB of terrain files, and so not`;
    const [now, then] = [this.#history, this.#behind];
    if (then && now?.index === then.index && now.steps.length === then.steps.length) {
      return 'The last change before the reload was not stored in time. Make it again.';
    }
    return this.#failure ?? (lost && `${why} ${rasterName(lost)}. After a reload, open it again.`);
  }

  /** This tab's work from before its reload; in a new tab, a copy of the last that was closed. */
  async open(name: string): Promise<History | undefined> {
    let database, previous;
    try {
      database = await openDatabase(name);
      ({id: this.#id, previous} = await claimId(name));
    } catch {
      this.#failure = `This browser does not let the page store your work, so a reload may lose some. ${SAVE}`;
      return undefined;
    }
    try {
      const held = await heldIds();
      const all = (await readAll<Work>(database, 'work')).sort((a, b) => b.time - a.time);
      const closed = all.filter(({id}) => !held.has(id));
      const work = previous ? all.find(({id}) => id === previous) : closed[0];
      const mark = previous ? markOf(previous) : undefined;
      const index = mark && mark.revision === work?.revision ? mark.index : work?.index;
      const history = work && (await this.#read(database, {...work, index: index ?? 0}));
      this.#revision = Math.max(work?.revision ?? 0, mark?.revision ?? 0);
      this.#revised = history?.steps;
      this.#behind = work && this.#revision > work.revision ? history : undefined;
      await Promise.all(closed.slice(CLOSED_TABS).map(({id}) => remove(database, id)));
      this.#database = database;
      return history;
    } catch {
      // It may be a later release's, so it is left as it is.
      this.#failure = `The work that this browser stored cannot be read, and new work is not being stored. ${SAVE}`;
      return undefined;
    }
  }

  keep(history: History): void {
    const database = this.#database;
    // What a host set up, and nobody has touched, would only push real work out.
    const isUntouched = history.steps.length === 1 && !history.steps[0].project.locked;
    if (database && history !== this.#history && !isUntouched) {
      this.#revision += history.steps === this.#revised ? 0 : 1;
      this.#revised = history.steps;
      this.#history = history;
      setMark(this.#id, {revision: this.#revision, index: history.index});
      void this.#write(database, history);
    }
  }

  async #read(database: IDBDatabase, {id, steps, index}: Work): Promise<History> {
    const lists = (['parts', 'files'] as const).map((store) =>
      readAll<Part>(database, store, keysOf(id)),
    );
    const parts = new Map((await Promise.all(lists)).flat());
    for (const [number, part] of id === this.#id ? parts : []) {
      this.#numbers.set(part, number);
      this.#stored.add(number);
      this.#lastNumber = Math.max(this.#lastNumber, number);
    }
    const atHand = [this.#host];
    return {steps: steps.map((step) => restoreStep(step, parts, atHand)), index};
  }

  readonly #numberOf = (part: object): number => {
    const number = this.#numbers.get(part) ?? ++this.#lastNumber;
    this.#numbers.set(part, number);
    return number;
  };

  /** The present's files first, and then the latest steps', as far as the limit allows. */
  #chooseFiles({steps, index}: History): Set<Blob> {
    const chosen = new Set<Blob>();
    let room = FILE_MEGABYTES * 1e6;
    for (const {project} of [steps[index], ...steps.toReversed()]) {
      for (const files of Object.values(filesOf(project, this.#host))) {
        const size = files.reduce((sum, file) => sum + (chosen.has(file) ? 0 : file.size), 0);
        if (size <= room) {
          files.forEach((file) => chosen.add(file));
          room -= size;
        }
      }
    }
    return chosen;
  }

  async #write(database: IDBDatabase, history: History): Promise<void> {
    const id = this.#id;
    const steps = history.steps.map((step) => {
      const stored = this.#steps.get(step) ?? storeStep(step, this.#host, this.#numberOf);
      this.#steps.set(step, stored);
      return stored;
    });
    const large = history.steps.flatMap(({project}) => [
      project.area,
      project.route,
      project.points?.file,
    ]);
    this.#files = this.#chooseFiles(history);
    const wanted = new Map(
      [...large, ...this.#files]
        .filter((part) => !!part)
        .map((part): Part => [this.#numberOf(part), part]),
    );
    const added = [...wanted].filter(([number]) => !this.#stored.has(number));
    const dropped = [...this.#stored].filter((number) => !wanted.has(number));
    added.forEach(([number]) => this.#stored.add(number));
    dropped.forEach((number) => this.#stored.delete(number));
    const work: Work = {
      id,
      time: Date.now(),
      steps,
      index: history.index,
      revision: this.#revision,
    };

    const writing = write(database, ['work', 'parts'], (store) => {
      dropped.forEach((number) => store('parts').delete([id, number]));
      added.forEach((part) => part[1] instanceof Blob || store('parts').put(part, [id, part[0]]));
      store('work').put(work, [id]);
    });
    // Files are slow to copy, so they go apart, where they hold up no later change.
    dropped.forEach(
      (number) =>
        void write(database, ['files'], (store) => store('files').delete([id, number])).catch(
          () => {},
        ),
    );
    for (const [number, file] of added) {
      if (file instanceof Blob) {
        write(database, ['files'], (store) =>
          store('files').put([number, file], [id, number]),
        ).catch(() => (this.#refused.add(file), this.#onChange()));
      }
    }
    const before = this.#failure;
    try {
      await writing;
      this.#failure = undefined;
    } catch {
      // An older state that came back as if it were the last would be worse than none.
      this.#failure = `This browser's storage is full, so a reload may lose some of your work. ${SAVE}`;
      this.#stored.clear();
      await remove(database, id).catch(() => {});
    }
    if (this.#failure !== before) {
      this.#onChange();
    }
  }
}
