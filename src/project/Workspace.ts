import type {Extent, Point} from '../geodesy/coordinates.js';
import {GroundError, toGroundError} from '../GroundError.js';
import {isCancellation, throwIfCancelled} from '../tasks.js';
import {type Choice, isSameChoice} from './Choice.js';
import {
  type Change,
  type Command,
  type HostOptions,
  type Question,
  sentences,
  type Tools,
  type Unopened,
} from './Command.js';
import {followTerrain} from './commands/terrain.js';
import {consentTo} from './consent.js';
import {type Drag, dragged} from './drag.js';
import {Figures} from './figures/Figures.js';
import type {Heights} from './heights.js';
import {amended, type History, startHistory, withStep, withSystemLocked} from './History.js';
import {areaOf} from './place.js';
import {inUse, isSame, isSameProject, type Project, type Settings} from './Project.js';
import {type Job, Queue} from './Queue.js';
import {isSameTerrain} from './savedTerrain.js';
import {travelText} from './shift.js';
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

const unanswered = () => new GroundError('cancelled', 'The question was not answered.');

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
  /** Input that could not be opened, until it is put right or given up. */
  unopened: Unopened = {};
  /** Does again what the user last did, if it failed only for want of a height. */
  retry: (() => unknown) | undefined;
  readonly edits = new Set<Edit>();
  host: HostOptions;
  readonly terrains: Terrains;
  readonly figures: Figures;

  readonly #options: WorkspaceOptions;
  readonly #queue = new Queue();
  #reply: ((index: number | undefined) => void) | undefined;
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

  /** The export that is being made, if any. */
  get exporting(): Job | undefined {
    return this.#queue.jobs.find(({command}) => command.topic === 'export');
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
      void this.#heights(project);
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

  /** Resolves to the change once it has taken effect, or to false if it was refused or canceled. */
  run(command: Command, by: Tools['by'] = 'user'): Promise<Change | false> {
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
    return this.run(command, by).then(
      Boolean,
      (error: unknown) => (this.fail(error, {retry}), false),
    );
  }

  /** Settings move no coordinate, so they take effect at once. A slider's run is one step. */
  configure(changes: Partial<Settings>, by: Tools['by'] = 'user'): void {
    const {project, history} = this;
    const label = 'tolerance' in changes ? 'the tolerance' : 'the display';
    const next = {...project, settings: {...project.settings, ...changes}};
    if (by === 'host') {
      this.host = {...this.host, settings: {...this.host.settings, ...changes}};
    }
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

  /** Gives up input that could not be opened. */
  dismiss(kind: keyof Unopened): void {
    this.unopened = {...this.unopened, [kind]: undefined};
    this.changed();
  }

  /** Takes the user's answer to the offer of streamed terrain. With a yes, what lacked a height is done again. */
  setStreaming(isStreaming: boolean): unknown {
    const {retry, terrains} = this;
    const isChange = isStreaming || terrains.isStreaming;
    terrains.isStreaming = isStreaming;
    if (!isChange) {
      return this.changed();
    }
    this.reopenTerrain();
    return isStreaming && retry ? retry() : this.attempt(followTerrain);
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
    if (this.exporting) {
      this.notice = {tone: 'info', text: 'The export was canceled.'};
    }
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

  /** The one way to ask the user anything. A refusal rejects with `cancelled`. */
  ask<Answer>(question: Question<Answer>): Promise<Answer> {
    this.answer(undefined);
    return new Promise((resolve, reject) => {
      this.question = question;
      this.#reply = (index) =>
        index === undefined ? reject(unanswered()) : resolve(question.answers[index].value);
      this.drag = undefined;
      this.changed();
    });
  }

  /** Gives one of the question's answers by its index, or with undefined, refuses. */
  answer(index: number | undefined): void {
    if (this.question) {
      this.question = undefined;
      this.#reply?.(index);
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

  async #perform(job: Job): Promise<Change | false> {
    const {command, by, signal} = job;
    const before = this.project;
    let kept: Unopened = {};
    const tools: Tools = {
      ...{by, signal, host: this.host},
      // A host's call that is waiting must not wait for the user too.
      ask: (question) =>
        signal.aborted || this.#queue.jobs.some((each) => each.by === 'host')
          ? Promise.reject(unanswered())
          : this.ask(question),
      heights: async (project) => (throwIfCancelled(signal), this.#heights(project)),
      open: async (choice) => (throwIfCancelled(signal), this.terrains.open(choice).done),
      figures: () => this.figures.settled().then(() => (this.#checkOnScreen(before), this.figures)),
      keep: (input) => (kept = input),
      onProgress: (share) => ((job.progress = share), this.changed()),
    };
    try {
      const proposed = await command.run(before, tools);
      const question = by === 'user' ? consentTo(before, proposed) : undefined;
      const change = question ? {...(await tools.ask(question)), isConfirmed: true} : proposed;
      throwIfCancelled(signal);
      if (change.file) {
        this.#checkOnScreen(before);
      }
      const opened = Object.keys(kept).map((kind) => [kind, undefined] as const);
      this.unopened =
        change.elsewhere || change.isFreshStart
          ? {}
          : {...this.unopened, ...Object.fromEntries(opened)};
      this.#commit(change, before, job);
      return change;
    } catch (error) {
      if (isCancellation(error) || signal.aborted) {
        return false;
      }
      const {terrain = this.unopened.terrain, points = this.unopened.points} =
        by === 'user' ? kept : {};
      this.unopened = {terrain, points};
      throw error;
    }
  }

  /** Rule 1: nothing leaves but what is on screen. */
  #checkOnScreen(project: Project): void {
    if (this.project !== project || this.preview || this.drag) {
      throw new GroundError(
        'out-of-date',
        'The project changed while that was being made, so it was not exported. Export it again.',
      );
    }
  }

  #commit(change: Change, before: Project, {command, by}: Job): void {
    const {elsewhere, isConfirmed, isFreshStart, reveal} = change;
    // Settings alone can have changed in the meantime.
    const {settings} =
      change.project.settings === before.settings && !elsewhere ? this.project : change.project;
    // Heights that are open already are not opened again.
    const isOpen = this.terrains.get(before.terrain)?.heights;
    const {terrain} =
      isOpen && isSameTerrain(before.terrain, change.project.terrain) ? before : change.project;
    const project = {...change.project, settings, terrain};
    if (change.file) {
      // That is no step, and spares what can be redone.
      this.history = withSystemLocked(this.history);
    } else if (!isSameProject(this.project, project)) {
      this.#record(project, elsewhere ? 'the new project' : (change.label ?? command.label), by);
    }
    if (by === 'host' && command.topic === 'terrain') {
      this.host = {...this.host, laterTerrain: terrain};
    }
    if (isFreshStart || elsewhere) {
      this.edits.forEach((edit) => edit.discard());
    }
    this.drag = undefined;
    this.preview = isSameChoice(change.preview, inUse(project)) ? undefined : change.preview;
    // A question about a move has given the notes already, and one about a place has not.
    const text = sentences(
      elsewhere &&
        !isConfirmed &&
        `${elsewhere} A new project has started there, and Undo brings back the last one.`,
      (!isConfirmed || elsewhere) && change.notes,
    ).join(' ');
    this.notice = text ? {tone: 'info', text} : this.notice;
    this.changed();
    if (reveal && (by === 'user' || isFreshStart)) {
      this.#options.onReveal(reveal);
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
      const text = `${direction < 0 ? 'Undid' : 'Redid'} ${label}.${travelText(before, this.project)}`;
      this.notice = {tone: 'info', text};
      this.#arrive();
    }
  }

  #arrive(): void {
    const extent = areaOf(this.project)?.extent;
    this.preview = this.drag = undefined;
    this.unopened = {};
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

  /** A project's terrain reports its failure once, and then counts as none. */
  #heights({terrain}: Pick<Project, 'terrain'>): Promise<Heights> {
    const isNew = !this.terrains.get(terrain);
    return this.terrains.open(terrain).done.catch((error: unknown) => {
      if (isNew) {
        this.fail(error);
      }
      return NO_TERRAIN;
    });
  }
}
