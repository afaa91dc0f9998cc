import {checkArea, type CheckedArea} from '../../analysis/area.js';
import {AreaSample} from '../../analysis/AreaSample.js';
import type {Section} from '../../analysis/lines/line.js';
import {type ToleranceOutline, toleranceOutline} from '../../analysis/toleranceOutline.js';
import {GroundError} from '../../GroundError.js';
import {runPaced} from '../../tasks.js';
import type {Terrain} from '../../terrain/Terrain.js';
import {type Choice, sectionIndex} from '../Choice.js';
import type {Tools} from '../Command.js';
import {corridorOf} from '../commands/centerline.js';
import {measureOf} from '../figures/AreaFigures.js';
import type {Figures, Verdict} from '../figures/Figures.js';
import type {Project} from '../Project.js';
import type {DrawPicture} from './kinds.js';

export interface ExportParts {
  project: Project;
  choice: Choice;
  tools: Tools;
  drawPicture?: DrawPicture;
}

/** One system of a project that is being exported. What several files need of it is worked out once. */
export class ExportedSystem {
  readonly parts: ExportParts;
  readonly project: Project;
  readonly choice: Choice;
  readonly signal: AbortSignal;
  #area: Promise<CheckedArea | undefined> | undefined;
  #tolerance: Promise<ToleranceOutline> | undefined;

  constructor(parts: ExportParts) {
    this.parts = parts;
    this.project = parts.project;
    this.choice = parts.choice;
    this.signal = parts.tools.signal;
  }

  /** Its stretch of the centerline, if it is one of a set. */
  get section(): Section | undefined {
    const {choice} = this;
    return choice.kind === 'section' ? choice.sections[sectionIndex(choice)] : undefined;
  }

  /** With every figure and every warning in, as the card will come to show them. */
  figures(): Promise<Figures> {
    return this.parts.tools.figures();
  }

  /** The project area, or a section's own stretch of the corridor. */
  area(): Promise<CheckedArea | undefined> {
    return (this.#area ??= this.#findArea());
  }

  /** The terrain, if it gives the area a share. */
  async terrain(): Promise<Terrain | undefined> {
    const {terrain, verdict} = await this.figures();
    return verdict.code === 'share' ? terrain : undefined;
  }

  /** The card's, but for a section, whose own is over its stretch and in its one system. */
  async verdict(): Promise<Verdict> {
    const {verdict} = await this.figures();
    const {section, choice, project, signal} = this;
    if (!section || verdict.code !== 'share') {
      return verdict;
    }
    const {area, terrain} = await this.ground("A section's share");
    const sample = await AreaSample.read(terrain, area, {signal});
    const distribution = await runPaced(sample.distribution(choice.system.parameters), signal);
    return {
      ...verdict,
      measure: measureOf(distribution, choice.system, project.settings.tolerance),
    };
  }

  /** For a file that is nothing without them. */
  async ground(what: string): Promise<{area: CheckedArea; terrain: Terrain}> {
    const [area, terrain] = await Promise.all([this.area(), this.terrain()]);
    if (!area || !terrain) {
      throw new GroundError(
        'no-heights',
        `${what} needs terrain under the project area. Open a DEM that covers it, or stream terrain.`,
      );
    }
    return {area, terrain};
  }

  tolerance(): Promise<ToleranceOutline> {
    const {choice, project, signal} = this;
    return (this.#tolerance ??= this.ground('The tolerance outline').then(({area, terrain}) =>
      toleranceOutline(choice.system, terrain, area, project.settings.tolerance, {signal}),
    ));
  }

  async #findArea(): Promise<CheckedArea | undefined> {
    const {area, line} = await this.figures();
    const {section, project, signal} = this;
    if (!section || !project.route || !line.centerline) {
      return area;
    }
    const stretch = line.centerline.slice(section.from, section.to);
    return checkArea(await corridorOf({...project.route, line: stretch}, signal));
  }
}
