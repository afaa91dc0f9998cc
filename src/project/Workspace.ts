import type {Extent, Point} from '../geodesy/coordinates.js';
import {GroundError, toGroundError} from '../GroundError.js';
import {sameCoordinates} from '../systems/identity.js';
import {isCancellation, throwIfCancelled} from '../tasks.js';
import type {Change, Command, HostOptions, Question, Tools} from './Command.js';
import {consentTo} from './consent.js';
import {type Drag, dragged} from './drag.js';
import {Figures} from './figures/Figures.js';
import {amended, type History, startHistory, withStep, withSystemFixed} from './History.js';
import {outlineOf} from './place.js';
import {type Choice, inUse, isSame, isSameChoice, type Project, type Settings} from './Project.js';
import {type Job, Queue} from './Queue.js';
import {isSameTerrain} from './savedTerrain.js';
import {shiftPhrase} from './shift.js';
import type {Heights} from './heights.js';
import {NO_TERRAIN, type openHeights, Terrains} from './Terrains.js';

interface Notice {
  tone: 'error' | 'info';
  text: string;
}

/** Something on screen that the user can change without its taking effect, such as a form. */
export interface Edit {
  /** Such as "the base point". */
  readonly label: string;
  isUnapplied(): boolean;
  /** Resolves to whether it took effect. */
  apply(): Promise<boolean>;
  discard(): void;
}

interface WorkspaceOptions {
  project: Project;
  host: HostOptions;
  onChange(this: void): void;
  onError(this: void, error: GroundError): void;
  /** The project has come to be about something that the map should show. */
  onReveal(this: void, extent: Extent): void;
  /** For tests: other terrain, and fewer cells to an area. */
  openHeights?: typeof openHeights;
  cells?: number;
}

const LARGE_PARTS = ['area', 'route', 'points', 'terrain'] as const;

function isSameProject(a: Project, b: Project): boolean {
  const small = (project: Project) =>
    Object.entries(project).filter(([key, value]) => value && !LARGE_PARTS.some((k) => k === key));
  const [first, second] = [a, b].map((project) => new Map(small(project)));
  return (
    LARGE_PARTS.every((key) => a[key] === b[key]) &&
    first.size === second.size &&
    [...first].every(([key, value]) => isSame(value, second.get(key)))
  );
}

/**
 * A project as it is worked on: its history, what is on screen in its place, and the question that
 * waits for an answer. The panel and the map render from this, and change it only by its methods.
 */
export class Workspace {
  history: History;
  question: Question | undefined;
  /** The system that is on screen in place of the one in use. */
  preview: Choice | undefined;
  drag: Drag | undefined;
  notice: Notice | undefined;
  /** Does again what the user last did, if it failed only for want of a height. */
  retry: (() => unknown) | undefined;
  readonly edits = new Set<Edit>();
  readonly host: HostOptions;
  readonly terrains: Terrains;
  readonly figures: Figures;

  readonly #options: WorkspaceOptions;
  readonly #queue = new Queue();
  #reply: ((answer: unknown) => void) | undefined;
  #isOnScreen = false;
  #isComparing = false;

  constructor(options: WorkspaceOptions) {
    this.#options = options;
    this.host = options.host;
    this.history = startHistory(options.project);
    this.terrains = new Terrains(this.changed, options.openHeights);
    this.figures = new Figures(this.changed, options.cells);
  }

  get project(): Project {
    return this.history.steps[this.history.index].project;
  }

  /** Whether a change is under way, other than by waiting for the user. */
  get isBusy(): boolean {
    return this.#queue.jobs.length > 0 && !this.question;
  }

  /** Where a change that is under way, or waits for a yes, would put the base point. */
  get proposedPoint(): Point | undefined {
    return this.#queue.jobs.findLast(({command}) => command.point)?.command.point;
  }

  get unapplied(): Edit[] {
    return [...this.edits].filter((edit) => edit.isUnapplied());
  }

  /** The one place where long work starts: whatever follows from the state is brought up to it. */
  readonly changed = (): void => {
    const {project, preview, drag} = this;
    if (this.#isOnScreen) {
      void this.#heights();
      const opening = this.terrains.get(project.terrain);
      this.figures.follow({project, preview, drag, opening, isComparing: this.#isComparing});
    }
    this.#options.onChange();
  };

  /** Off the screen, nothing is read or worked out unless a command needs it. */
  setOnScreen(isOnScreen: boolean): void {
    this.#isOnScreen = isOnScreen;
    if (!isOnScreen) {
      this.#stopAll();
      this.figures.stop();
      this.terrains.closeAllBut(undefined);
    }
    this.changed();
  }

  /** Resolves to whether the command took effect, once any question has been answered. */
  run(command: Command, by: Tools['by'] = 'user'): Promise<boolean> {
    this.answer(undefined);
    this.notice = this.retry = undefined;
    const after = () => {
      this.terrains.closeAllBut(this.project.terrain);
      this.changed();
    };
    const done = this.#queue.add(command, by, (job) => this.#perform(job), after);
    this.changed();
    return done;
  }

  /** Like `run`, but a failure is shown and reported, and resolves to false. */
  attempt(command: Command, by?: Tools['by']): Promise<boolean> {
    const retry = by === 'host' ? undefined : () => this.attempt(command);
    return this.run(command, by).catch((error: unknown) => (this.fail(error, {retry}), false));
  }

  /** Settings move no coordinate, so they take effect at once. A slider's run is one step. */
  configure(changes: Partial<Settings>, by: Tools['by'] = 'user'): void {
    const {project, history} = this;
    const label = 'tolerance' in changes ? 'the tolerance' : 'the display';
    const next = {...project, settings: {...project.settings, ...changes}};
    if (!isSame(next.settings, project.settings)) {
      const isRun = 'opacity' in changes && history.steps.at(-1)?.label === label;
      if (isRun && history.index === history.steps.length - 1) {
        this.history = amended(history, next);
      } else {
        this.#record(next, label, by);
      }
      this.preview = 'tolerance' in changes ? undefined : this.preview;
      this.changed();
    }
  }

  /** Fixes the project because something has left it. That is no step, and spares what can be redone. */
  fixForExport(): void {
    this.history = withSystemFixed(this.history);
    this.changed();
  }

  /** Takes the last change back. If one of the user's is still under way, that is the one. */
  undo(): void {
    const isPending = this.question ?? this.#queue.jobs.some(({by}) => by === 'user');
    return isPending ? this.cancel() : this.#travel(-1);
  }

  redo(): void {
    this.#travel(1);
  }

  /** Stops whatever is being read or asked. */
  cancel(): void {
    const hasJobs = this.#queue.jobs.length > 0 || this.question;
    this.#queue.cancel();
    this.answer(undefined);
    if (!hasJobs) {
      this.terrains.cancel();
      this.figures.readings.forEach((task) => task.cancel());
    }
    this.changed();
  }

  /** Tries the project's terrain again, after it failed or was canceled. */
  reopenTerrain(): void {
    this.#stopAll();
    this.terrains.closeAllBut(undefined);
    this.tell(undefined);
  }

  /** Takes up stored work, if there is any, before any command that is given later. */
  resume(load: () => Promise<History | undefined>): Promise<boolean> {
    return this.#queue.hold(async () => {
      const history = await load();
      if (history) {
        this.history = history;
        this.#arrive();
      }
      return history !== undefined;
    });
  }

  ask<Answer>(question: Question<Answer>): Promise<Answer | undefined> {
    this.answer(undefined);
    return new Promise((resolve) => {
      this.question = question;
      this.#reply = resolve as (answer: unknown) => void;
      this.drag = undefined;
      this.changed();
    });
  }

  /** Gives one of the question's answers by its index, or with undefined, refuses. */
  answer(index: number | undefined): void {
    const {question} = this;
    if (question) {
      this.question = undefined;
      this.#reply?.(index === undefined ? undefined : question.answers[index].value);
      this.changed();
    }
  }

  setPreview(choice: Choice | undefined): void {
    this.answer(undefined);
    this.preview = isSameChoice(choice, inUse(this.project)) ? undefined : choice;
    this.changed();
  }

  /** The comparison is worked out only while it is looked at. */
  setComparing(isComparing: boolean): void {
    this.#isComparing = isComparing;
    this.changed();
  }

  dragTo(point: Point | undefined): void {
    if (point) {
      this.#queue.cancel(({command, by}) => by === 'user' && command.topic === 'base-point');
      this.answer(undefined);
      this.preview = this.notice = undefined;
    }
    this.drag = point && dragged(this.project, this.figures.heights, point, this.drag);
    this.changed();
  }

  tell(text: string | undefined): void {
    this.notice = text ? {tone: 'info', text} : undefined;
    this.changed();
  }

  /** Reports an error, and shows its message unless a field shows it already. */
  fail(thrown: unknown, {isShown, retry}: {isShown?: boolean; retry?: () => unknown} = {}): void {
    if (!isCancellation(thrown)) {
      const error = toGroundError(thrown);
      this.retry = error.code === 'no-height' ? retry : this.retry;
      this.notice = isShown ? undefined : {tone: 'error', text: error.message};
      this.changed();
      this.#options.onError(error);
    }
  }

  async #perform({command, by, signal}: Job): Promise<boolean> {
    const before = this.project;
    const whileWanted =
      <Given extends unknown[]>(work: (...given: Given) => Promise<Heights>) =>
      async (...given: Given) => (throwIfCancelled(signal), work(...given));
    const confirm = <Answer>(question: Question<Answer>) =>
      // A host's call that is waiting must not wait for the user too.
      signal.aborted || this.#queue.jobs.some((job) => job.by === 'host')
        ? undefined
        : this.ask(question);
    const outcome = await command.run(before, {
      async ask(question) {
        const answer = await confirm(question);
        if (answer === undefined) {
          throw new GroundError('cancelled', 'The question was not answered.');
        }
        return answer;
      },
      ...{by, signal, host: this.host},
      heights: whileWanted(() => this.#heights()),
      open: whileWanted((choice) => this.terrains.open(choice).done),
    });
    let change = 'project' in outcome ? outcome : await confirm(outcome);
    // A command's own question about another place or frame is the asking that the rules want.
    const isAgreed = 'code' in outcome && ['elsewhere', 'frame'].includes(outcome.code);
    const question = change && by === 'user' && !isAgreed ? consentTo(before, change) : undefined;
    change = question ? await confirm(question) : change;
    if (!change || signal.aborted) {
      return false;
    }
    // Settings alone can have changed in the meantime.
    const {settings} = change.project.settings === before.settings ? this.project : change.project;
    this.#commit(
      {...change, project: {...change.project, settings}},
      command,
      by,
      isAgreed || !!question,
    );
    return true;
  }

  #commit(change: Change, command: Command, by: Tools['by'], wasAsked: boolean): void {
    const before = this.project;
    // Heights that are open already are not opened again.
    const isOpen = this.terrains.get(before.terrain)?.heights;
    const isKept = isOpen && isSameTerrain(before.terrain, change.project.terrain);
    const project = isKept ? {...change.project, terrain: before.terrain} : change.project;
    if (!isSameProject(before, project)) {
      this.#record(project, change.elsewhere ? 'the new project' : command.label, by);
    }
    if (command.isFreshStart) {
      this.edits.forEach((edit) => edit.discard());
    }
    const moved =
      change.elsewhere &&
      `${change.elsewhere} A new project has started there, and Undo brings back the last one.`;
    this.preview = this.drag = undefined;
    // A question about a move has given the notes already, and one about a place has not.
    const notes = wasAsked && !change.elsewhere ? [] : (change.notes ?? []);
    const text = [!wasAsked && moved, ...notes].filter(Boolean).join(' ');
    this.notice = text ? {tone: 'info', text} : this.notice;
    this.changed();
    if (change.reveal && (by === 'user' || command.topic === 'project')) {
      this.#options.onReveal(change.reveal);
    }
  }

  #record(project: Project, label: string, by: Tools['by']): void {
    // What a host sets up before there is a system is where the user starts from.
    const isSetUp = by === 'host' && this.history.steps.length === 1 && !inUse(this.project);
    this.history = isSetUp
      ? amended(this.history, project)
      : withStep(this.history, {project, label});
  }

  #travel(direction: number): void {
    const {steps, index} = this.history;
    const before = this.project;
    if (steps[index + direction]) {
      this.#stopAll();
      this.history = {steps, index: index + direction};
      const {label} = steps[Math.max(index, index + direction)];
      const [from, to] = [before, this.project].map((project) => inUse(project)?.system);
      const isMoved = from && to && !sameCoordinates(from, to) && from.zone?.fips === to.zone?.fips;
      const shift = isMoved ? ` Coordinates moved ${shiftPhrase(before, from, to)}.` : '';
      const used = to && !sameCoordinates(from, to) && !isMoved ? ` "${to.name}" is in use.` : '';
      const text = `${direction < 0 ? 'Undid' : 'Redid'} ${label}.${shift}${used}`;
      this.notice = {tone: 'info', text};
      this.#arrive();
    }
  }

  #arrive(): void {
    const extent = outlineOf(this.project)?.extent;
    this.preview = this.drag = undefined;
    this.terrains.closeAllBut(this.project.terrain);
    this.changed();
    if (extent) {
      this.#options.onReveal(extent);
    }
  }

  #stopAll(): void {
    this.#queue.cancel();
    this.answer(undefined);
    this.preview = this.drag = this.retry = undefined;
  }

  /** The project's own terrain reports its failure once, and then counts as none. */
  #heights(): Promise<Heights> {
    const {terrain} = this.project;
    const isNew = !this.terrains.get(terrain);
    return this.terrains.open(terrain).done.catch((error: unknown) => {
      if (isNew) {
        this.fail(error);
      }
      return NO_TERRAIN;
    });
  }
}
