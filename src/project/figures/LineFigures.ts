import type {Centerline} from '../../analysis/lines/Centerline.js';
import type {LineSample, Profile} from '../../analysis/lines/LineSample.js';
import {loadLines} from '../../analysis/lines/profileLine.js';
import type {Scaled} from '../../analysis/terms.js';
import type {Point} from '../../geodesy/coordinates.js';
import {runPaced} from '../../tasks.js';
import type {Terrain} from '../../terrain/Terrain.js';
import {type Choice, type ProjectSection, sectionsOf} from '../Choice.js';
import {type Project, unitOf} from '../Project.js';
import {scaleAlong, sectionOf, sibling} from '../sections.js';
import {type Stations, stationsOf} from '../stations.js';
import {Memo} from './Memo.js';
import {Task} from './Task.js';

/** The distortion along a line, with each station in its own section. */
export const profileOf = (sample: LineSample, choice: Choice) =>
  sample.profile(choice.system, scaleAlong(sectionsOf(choice)));

/** A project's centerline, the terrain along it, and the distortion there of the system on screen. */
export class LineFigures {
  stations: Stations | undefined;
  readonly reading: Task<LineSample>;

  readonly #centerline: Task<Centerline>;
  readonly #profile: Task<Profile>;
  readonly #stations = new Memo<Stations | undefined>();
  /** For the centerline at hand, so that a set is one and the same projection each time it is asked for. */
  readonly #sets = new Memo<WeakMap<readonly ProjectSection[], Scaled>>();

  constructor(onChange: () => void) {
    this.#centerline = new Task(onChange);
    this.reading = new Task(onChange);
    this.#profile = new Task(onChange);
  }

  get centerline(): Centerline | undefined {
    return this.#centerline.value;
  }

  get profile(): Profile | undefined {
    return this.#profile.value;
  }

  get tasks(): Task<unknown>[] {
    return [this.#centerline, this.reading, this.#profile];
  }

  /** `shown` is undefined during a drag, which the profile does not follow. */
  follow(project: Project, terrain: Terrain | undefined, shown: Choice | undefined): void {
    const {route} = project;
    this.#centerline.follow(
      [route?.line],
      route &&
        (async (signal) => runPaced((await loadLines()).Centerline.measure(route.line), signal)),
    );
    const {centerline} = this;
    const unit = unitOf(project);
    this.stations = this.#stations.get(
      [route, centerline, unit],
      () => route && centerline && stationsOf(route, centerline, unit),
    );
    this.reading.follow(
      [centerline, terrain],
      centerline &&
        terrain &&
        (async (signal, onProgress) =>
          (await loadLines()).LineSample.read(terrain, centerline, {signal, onProgress})),
    );
    const sample = this.reading.value;

    this.#profile.follow(
      [sample, shown?.kind === 'section' ? shown.sections : shown?.system],
      sample && shown && ((signal) => runPaced(profileOf(sample, shown), signal)),
    );
  }

  /** What is measured and drawn for a choice: for a section, its whole set. Undefined until it is known. */
  scaled(choice: Choice): Scaled | undefined {
    const {centerline} = this;
    if (choice.kind !== 'section' || !centerline) {
      return choice.kind === 'section' ? undefined : choice.system;
    }
    const {system, sections} = choice;
    const sets = this.#sets.get([centerline], () => new WeakMap());
    const scaleAt = (point: Point) =>
      sections[sectionOf(sections, centerline, point)].system.parameters.scale;
    const set = sets.get(sections) ?? {parameters: {...system.parameters, scale: 1, scaleAt}};
    sets.set(sections, set);
    return set;
  }

  /** Of a set, the section that a point is in. Any other choice is given back. */
  choiceAt(choice: Choice, point: Point): Choice {
    return sibling(choice, sectionOf(sectionsOf(choice), this.centerline, point));
  }
}
