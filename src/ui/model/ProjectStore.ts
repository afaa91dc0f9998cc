import {groundDistance} from '../../analysis/checkLine.js';
import {
  type Choice,
  DEFAULT_RADIUS,
  type Design,
  type Inputs,
  type LineEnd,
  type Project,
} from '../../formats/project/Project.js';
import {groundName} from '../../systems/groundSystem.js';
import {isWithinReach} from '../../systems/reach.js';
import {carryOver, isSame, makeDesign, renamed, type Settled, stillSettled} from './design.js';
import {followBasePoint, noHeightError, resolveLineEnd} from './heights.js';
import type {TerrainSlot} from './TerrainSlot.js';

const UNDO_STEPS = 50;

const EMPTY: Project = {
  inputs: {},
  design: undefined,
  adopted: undefined,
  area: undefined,
  radius: DEFAULT_RADIUS,
  checkLine: undefined,
};

/** The project and its history. A change takes effect whole or not at all, and the newest wins. */
export class ProjectStore {
  project = EMPTY;

  readonly #slot: TerrainSlot;
  readonly #onChange: () => void;
  readonly #history: Project[] = [];
  #revising: AbortController | undefined;
  #latest: Promise<unknown> | undefined;
  #lineRequests = 0;

  constructor(slot: TerrainSlot, onChange: () => void) {
    this.#slot = slot;
    this.#onChange = onChange;
  }

  get canUndo(): boolean {
    return this.#history.length > 0;
  }

  get isBusy(): boolean {
    return this.#revising !== undefined;
  }

  /** Waits until no change is under way. */
  async settled(): Promise<void> {
    while (this.isBusy) {
      await this.#latest;
    }
  }

  update(changes: Partial<Project>, isUndoStep = true): void {
    // A first base point has nothing before it worth going back to.
    if (isUndoStep && (this.project.design || this.project.adopted || this.project.area)) {
      this.#history.push(this.project);
      this.#history.splice(0, this.#history.length - UNDO_STEPS);
    }
    this.project = {...this.project, ...changes};
    this.#onChange();
  }

  undo(): void {
    this.cancel();
    this.project = this.#history.pop() ?? this.project;
    this.#onChange();
  }

  cancel(): void {
    this.#revising?.abort();
    this.#revising = undefined;
    this.#lineRequests++;
  }

  /** Changes the inputs, and makes the ground system again. Resolves to false if overtaken. */
  revise(changes: Partial<Inputs>, overrides?: Settled): Promise<boolean> {
    return this.#change(async (signal) => {
      const inputs = {...this.project.inputs, ...changes};
      const design = await this.#redesign(inputs, overrides, signal);
      return this.#changesFor(inputs, design);
    });
  }

  /** Takes a whole other project. One that gives only its inputs has its design made now. */
  open(read: () => Promise<Project>): Promise<boolean> {
    this.cancel();
    return this.#change(async (signal) => {
      const project = await read();
      const design = project.design ?? (await this.#design(project.inputs, {}, signal));
      return {...EMPTY, ...project, design};
    });
  }

  /** Puts another system to use, or with nothing, the ground system again. */
  adopt(choice: Choice | undefined): void {
    this.cancel();
    const {design, inputs} = this.project;
    if (choice && design && !isWithinReach(choice.system, design.basePoint)) {
      // The base point, its height and its area belong to another place.
      this.update({...EMPTY, adopted: choice});
    } else {
      this.update({adopted: choice?.kind === 'ground' ? undefined : named(choice, inputs.name)});
    }
  }

  async setCheckLine(
    ends: Omit<LineEnd, 'height'>[],
    {isPartOfLastChange = false} = {},
  ): Promise<void> {
    const request = ++this.#lineRequests;
    const {design} = this.project;
    if (!design) {
      throw noHeightError(false);
    }
    groundDistance(ends[0].point, ends[1].point, 0);
    const [from, to] = await Promise.all(
      ends.map((end) => resolveLineEnd(end, design, this.#slot)),
    );
    if (request === this.#lineRequests) {
      this.update({checkLine: [from, to]}, !isPartOfLastChange);
    }
  }

  async #change(prepare: (signal: AbortSignal) => Promise<Partial<Project> | undefined>) {
    this.#revising?.abort();
    const {signal} = (this.#revising = new AbortController());
    this.#onChange();
    try {
      const preparing = prepare(signal);
      this.#latest = preparing.catch(() => {});
      const changes = await preparing;
      if (changes && !signal.aborted) {
        this.update(changes);
      }
      return !signal.aborted;
    } catch (error) {
      if (signal.aborted) {
        return false;
      }
      throw error;
    } finally {
      if (this.#revising?.signal === signal) {
        this.#revising = undefined;
        this.#onChange();
      }
    }
  }

  async #redesign(inputs: Inputs, overrides: Settled | undefined, signal: AbortSignal) {
    const {design, inputs: old} = this.project;
    if (design && !overrides && isSame({...old, name: undefined}, {...inputs, name: undefined})) {
      // A saved system must keep its exact parameters, so a new name computes nothing.
      return {...design, ground: renamed(design.ground, inputs.name || groundName(design.grid))};
    }
    return this.#design(inputs, {...stillSettled(this.project, inputs), ...overrides}, signal);
  }

  async #design({basePoint, ...inputs}: Inputs, settled: Settled, signal: AbortSignal) {
    while (basePoint) {
      await this.#slot.settled();
      const {terrain} = this.#slot;
      const making = makeDesign({...inputs, basePoint}, settled, this.#slot, signal);
      await making.catch(() => {});
      // An answer from a terrain that has since been replaced counts for nothing.
      if (terrain === this.#slot.terrain) {
        return making;
      }
    }
    return undefined;
  }

  #changesFor(inputs: Inputs, design: Design | undefined): Partial<Project> | undefined {
    const {project} = this;
    if (isSame([inputs, design], [project.inputs, project.design])) {
      return undefined;
    }
    const adopted = named(design ? carryOver(project, design) : project.adopted, inputs.name);
    const isNear = ({point}: LineEnd) => design && isWithinReach(design.grid, point);
    const ends = project.checkLine?.every(isNear) ? project.checkLine : undefined;
    const follow = (end: LineEnd) => (design ? followBasePoint(end, design) : end);
    const checkLine = ends && ([follow(ends[0]), follow(ends[1])] as const);
    return {inputs, design, adopted, checkLine};
  }
}

/** The user's name goes on every system but those that have a name of their own. */
function named(choice: Choice | undefined, name: string | undefined): Choice | undefined {
  const keepsName = !name || choice?.kind === 'state-plane' || choice?.kind === 'imported';
  return !choice || keepsName || choice.system.name === name
    ? choice
    : {...choice, system: renamed(choice.system, name)};
}
