import {groundDistance} from '../../analysis/checkLine.js';
import {
  type Choice,
  DEFAULT_RADIUS,
  type Design,
  type Inputs,
  type LineEnd,
  type Project,
} from '../../formats/project/Project.js';
import {roughDistance} from '../../geodesy/sphere.js';
import {isWithinReach} from '../../systems/reach.js';
import {carryOver, isSame, makeDesign, renamed, type Settled, stillSettled} from './design.js';
import {noHeightError, resolveLineEnd} from './heights.js';
import type {TerrainSlot} from './TerrainSlot.js';

const UNDO_STEPS = 50;

/** The project and its history. A change takes effect whole or not at all, and the newest wins. */
export class ProjectStore {
  project: Project = {inputs: {}, radius: DEFAULT_RADIUS};

  readonly #slot: TerrainSlot;
  readonly #onChange: () => void;
  readonly #history: Project[] = [];
  #revising: AbortController | undefined;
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

  update(changes: Partial<Project>): void {
    // A first base point has nothing before it worth going back to.
    if (this.project.design || this.project.adopted || this.project.area) {
      this.#history.push(this.project);
      this.#history.splice(0, this.#history.length - UNDO_STEPS);
    }
    this.project = {...this.project, ...changes};
    this.#onChange();
  }

  /** Takes a whole other project. */
  replace(project: Project): void {
    this.cancel();
    this.update({
      design: undefined,
      adopted: undefined,
      area: undefined,
      checkLine: undefined,
      ...project,
    });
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
  async revise(changes: Partial<Inputs>, overrides?: Settled): Promise<boolean> {
    this.#revising?.abort();
    const {signal} = (this.#revising = new AbortController());
    this.#onChange();
    try {
      const inputs = {...this.project.inputs, ...changes};
      const design = await this.#designFor(inputs, overrides, signal);
      if (!signal.aborted) {
        this.#accept(inputs, design);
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

  /** Puts another system to use, or with nothing, the ground system again. */
  adopt(choice: Choice | undefined): void {
    this.cancel();
    const {design, inputs} = this.project;
    if (choice && design && !isWithinReach(choice.system, design.basePoint)) {
      // The base point, its height and its area belong to another place.
      this.replace({inputs: {}, radius: this.project.radius, adopted: choice});
    } else {
      this.update({adopted: choice?.kind === 'ground' ? undefined : named(choice, inputs.name)});
    }
  }

  async setCheckLine(ends: Omit<LineEnd, 'height'>[]): Promise<void> {
    const request = ++this.#lineRequests;
    const {design} = this.project;
    if (!design) {
      throw noHeightError(false);
    }
    groundDistance(ends[0].point, ends[1].point, 0);
    const [from, to] = await Promise.all(
      ends.map(async (end) =>
        end.elevation === undefined && roughDistance(end.point, design.basePoint) < 0.01
          ? {...end, height: design.height}
          : resolveLineEnd(end, design.height, this.#slot),
      ),
    );
    if (request === this.#lineRequests) {
      this.update({checkLine: [from, to]});
    }
  }

  async #designFor(inputs: Inputs, overrides: Settled | undefined, signal: AbortSignal) {
    const {basePoint} = inputs;
    const {design, inputs: old} = this.project;
    const isRenamed = isSame({...old, name: ''}, {...inputs, name: ''});
    if (!basePoint || (design && isRenamed && !overrides)) {
      // A saved system must keep its exact parameters, so a new name computes nothing.
      return (
        design && {
          ...design,
          ground: renamed(design.ground, inputs.name || `${design.grid.zone?.name} at ground`),
        }
      );
    }
    const settled = {...stillSettled(this.project, inputs), ...overrides};
    for (;;) {
      await this.#slot.settled();
      const {terrain} = this.#slot;
      const [outcome] = await Promise.allSettled([
        makeDesign({...inputs, basePoint}, settled, this.#slot, signal),
      ]);
      // An answer from a terrain that has since been replaced counts for nothing.
      if (terrain === this.#slot.terrain) {
        if (outcome.status === 'rejected') {
          throw outcome.reason;
        }
        return outcome.value;
      }
    }
  }

  #accept(inputs: Inputs, design: Design | undefined): void {
    const {project} = this;
    const adopted = named(design ? carryOver(project, design) : project.adopted, inputs.name);
    const checkLine = project.checkLine?.every(
      ({point}) => design && isWithinReach(design.grid, point),
    )
      ? project.checkLine
      : undefined;
    if (!isSame([inputs, design], [project.inputs, project.design])) {
      this.update({inputs, design, adopted, checkLine});
    }
  }
}

/** The user's name goes on every system but those that have a name of their own. */
function named(choice: Choice | undefined, name: string | undefined): Choice | undefined {
  const keepsName = !name || choice?.kind === 'state-plane' || choice?.kind === 'imported';
  return !choice || keepsName || choice.system.name === name
    ? choice
    : {...choice, system: renamed(choice.system, name)};
}
