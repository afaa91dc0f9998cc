import {withScale} from '../../analysis/bestScale.js';
import {loadDesigner} from '../../analysis/fitSystem.js';
import type {Choice, Design, SystemKind} from '../../formats/project/Project.js';
import type {CoordinateSystem} from '../../systems/CoordinateSystem.js';
import {runPaced} from '../../tasks.js';
import type {AreaAnalysis} from './AreaAnalysis.js';
import {isSame} from './design.js';

export const KIND_NAMES: Readonly<Record<SystemKind, string>> = {
  'state-plane': 'State Plane',
  ground: 'Ground at base point',
  'best-scale': 'Best scale',
  'best-fit': 'Best fit',
  surface: 'Agency surface',
  imported: 'Opened system',
};

/** What the systems that are compared were made for. */
export interface Question {
  design: Design;
  analysis: AreaAnalysis;
  tolerance: number;
}

export const isSameSystem = (a: CoordinateSystem | undefined, b: CoordinateSystem | undefined) =>
  isSame([a?.parameters, a?.unit, a?.datum], [b?.parameters, b?.unit, b?.datum]);

/** The systems that could serve one design, area and tolerance. */
export class Comparison {
  readonly question: Question;
  /** From 0 to 1 while the best fit is being sought. */
  progress: number | undefined;
  bestFit: CoordinateSystem | undefined;
  /** Where the best fit falls short: the least tolerance in ppm that one holds over all the area. */
  attainable: number | undefined;

  readonly #onChange: () => void;
  #bestScale: CoordinateSystem | undefined;
  #fitting: AbortController | undefined;

  constructor(question: Question, onChange: () => void) {
    this.question = question;
    this.#onChange = onChange;
  }

  get choices(): Choice[] {
    const {design, analysis, tolerance} = this.question;
    const scale = this.#bestScale
      ? undefined
      : analysis.exact(design.ground.parameters)?.bestScale(tolerance);
    this.#bestScale ??= scale ? withScale(design.ground, scale, design.basePoint) : undefined;
    const all: [SystemKind, CoordinateSystem | undefined][] = [
      ['state-plane', design.grid],
      ['ground', design.ground],
      ['best-scale', this.#bestScale],
      ['best-fit', this.bestFit],
    ];
    return all.flatMap(([kind, system]) => (system ? [{kind, system}] : []));
  }

  async fit(): Promise<void> {
    const {design, analysis, tolerance} = this.question;
    const {sample} = analysis;
    if (!sample) {
      return;
    }
    this.cancel();
    const {signal} = (this.#fitting = new AbortController());
    const report = (progress: number | undefined) => {
      this.progress = signal.aborted ? this.progress : progress;
      this.#onChange();
    };
    try {
      report(0);
      const {designSystem, leastTolerance} = await loadDesigner();
      const {unit, datum} = design.grid;
      const onProgress = (share: number) => report(share * 0.8);
      const fitted = await runPaced(
        designSystem(sample, {tolerance, unit, datum, onProgress}),
        signal,
      );
      if (fitted.distribution.statistics(fitted.system.parameters.scale, tolerance).within < 1) {
        this.attainable = await runPaced(leastTolerance(sample, fitted.distribution), signal);
      }
      this.bestFit = fitted.system;
    } finally {
      report(undefined);
    }
  }

  cancel(): void {
    this.#fitting?.abort();
    this.progress = undefined;
  }
}
