import {checkArea, type Outline} from '../../analysis/area.js';
import {AreaSample} from '../../analysis/AreaSample.js';
import {type ToleranceOutline, toleranceOutline} from '../../analysis/toleranceOutline.js';
import {GroundError} from '../../GroundError.js';
import {corridorOf} from '../../project/commands/centerline.js';
import type {Figures, Verdict} from '../../project/figures/Figures.js';
import {measureOf} from '../../project/figures/Survey.js';
import type {Choice, Project} from '../../project/Project.js';
import {sectionIndex} from '../../project/sections.js';
import {runPaced} from '../../tasks.js';
import type {Terrain} from '../../terrain/Terrain.js';
import type {Context} from '../Context.js';

/** One system of a project that is being exported. What several files need of it is worked out once. */
export class Subject {
  readonly context: Context;
  readonly project: Project;
  readonly choice: Choice;
  readonly signal: AbortSignal;
  #outline: Promise<Outline | undefined> | undefined;
  #tolerance: Promise<ToleranceOutline> | undefined;

  constructor(context: Context, project: Project, choice: Choice, signal: AbortSignal) {
    this.context = context;
    this.project = project;
    this.choice = choice;
    this.signal = signal;
  }

  get section() {
    return this.choice.sections?.[sectionIndex(this.choice)];
  }

  /** With every figure and every doubt in, as the card will come to show them. */
  async figures(): Promise<Figures> {
    const {figures} = this.context.workspace;
    await figures.settled();
    return figures;
  }

  /** The project area, or a section's own stretch of the corridor. */
  outline(): Promise<Outline | undefined> {
    return (this.#outline ??= this.#findOutline());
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
    const {outline, terrain} = await this.ground("A section's share");
    const sample = await AreaSample.read(terrain, outline, {signal});
    const distribution = await runPaced(sample.distribution(choice.system.parameters), signal);
    return {
      ...verdict,
      measure: measureOf(distribution, choice.system, project.settings.tolerance),
    };
  }

  /** For a file that is nothing without them. */
  async ground(what: string): Promise<{outline: Outline; terrain: Terrain}> {
    const [outline, terrain] = await Promise.all([this.outline(), this.terrain()]);
    if (!outline || !terrain) {
      throw new GroundError(
        'no-heights',
        `${what} needs terrain under the project area. Open a DEM that covers it, or stream terrain.`,
      );
    }
    return {outline, terrain};
  }

  tolerance(): Promise<ToleranceOutline> {
    const {choice, project, signal} = this;
    return (this.#tolerance ??= this.ground('The tolerance outline').then(({outline, terrain}) =>
      toleranceOutline(choice.system, terrain, outline, project.settings.tolerance, {signal}),
    ));
  }

  async #findOutline(): Promise<Outline | undefined> {
    const {outline, line} = await this.figures();
    const {section, project, signal} = this;
    if (!section || !project.route || !line.centerline) {
      return outline;
    }
    const stretch = line.centerline.slice(section.from, section.to);
    return checkArea(await corridorOf({...project.route, line: stretch}, signal));
  }
}
