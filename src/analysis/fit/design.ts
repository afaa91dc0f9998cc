import {gridDistortion, type Method, type ProjectionShape} from '../../geodesy/gridFactor.js';
import {roundTo} from '../../geodesy/numbers.js';
import type {Unit} from '../../geodesy/units.js';
import {CoordinateSystem} from '../../systems/CoordinateSystem.js';
import type {Steps} from '../../tasks.js';
import {centerOf} from '../area.js';
import type {AreaSample} from '../AreaSample.js';
import type {Distribution} from '../Distribution.js';
import {ppmOf} from '../terms.js';
import {shapeAlong} from './axes.js';
import {withFalseOrigin} from './falseOrigin.js';
import {compareScores, type Score, Scorer} from './Scorer.js';
import {bestAxes, createJudge} from './search.js';

export interface DesignOptions {
  tolerance: number;
  unit: Unit;
  datum: string;
  name: string;
  onProgress?: (share: number) => void;
}

interface Design extends Score {
  shape: ProjectionShape;
  scale: number;
  distribution: Distribution;
}

/** Each method, with the share of the search's time that is gone when it starts and ends. */
const METHODS: [Method, number, number][] = [
  ['lambert', 0, 0.15],
  ['transverse-mercator', 0.15, 0.3],
  ['oblique-mercator', 0.3, 1],
];

const ROUGH_CELLS = 2500;
const FINE_CELLS = 16_000;

/** Every controller has Lambert and transverse Mercator, so oblique must gain more than this. */
const OBLIQUE_MARGIN = 0.01;

/** The share of the area that may be given up for a scale with fewer decimals. */
const ROUNDING_LOSS = 0.005;

/** The scale with the fewest decimals, from six, that is as good as the exact one. */
function cleanScale(distribution: Distribution, tolerance: number): {scale: number} & Score {
  const scoreAt = (scale: number) => {
    const {within, rms} = distribution.statistics(scale, tolerance);
    return {scale, share: within, rms};
  };
  const exact = scoreAt(distribution.bestScale(tolerance, true));
  for (let decimals = 6; ; decimals++) {
    const [best] = [-1, 0, 1]
      .map((step) => scoreAt(roundTo(exact.scale + step * 10 ** -decimals, decimals)))
      .sort(compareScores);
    if (decimals === 9 || best.share >= exact.share - ROUNDING_LOSS) {
      return best;
    }
  }
}

/** Of the best few axes, each rounded to whole minutes, the best by the exact formulas. */
function* bestShape(shapes: ProjectionShape[], scorer: Scorer): Steps<ProjectionShape> {
  const scored = [];
  for (const shape of shapes) {
    const distortion = gridDistortion(shape);
    const score = scorer.score((values) =>
      scorer.points.forEach(([x, y], index) => (values[index] = ppmOf(distortion(x, y).factor))),
    );
    scored.push({shape, ...score});
    yield;
  }
  return scored.sort(compareScores)[0].shape;
}

/** The low-distortion projection for a sampled area, with its distortion there. */
export function* designSystem(
  sample: AreaSample,
  {tolerance, unit, datum, name, onProgress}: DesignOptions,
): Steps<{system: CoordinateSystem; distribution: Distribution}> {
  const center = centerOf(sample.outline);
  const rough = createJudge(new Scorer(sample.thin(ROUGH_CELLS), tolerance), center);
  yield;
  const cells = sample.thin(FINE_CELLS);
  yield;
  const scorer = new Scorer(cells, tolerance);
  yield;
  const fine = createJudge(scorer, center);

  const designs: Design[] = [];
  for (const [method, start, end] of METHODS) {
    const report = (share: number) => onProgress?.(start + (end - start) * share * 0.9);
    const axes = yield* bestAxes(method, {rough, fine}, report);
    // Rounding moves an axis by up to half a minute, so the minutes on either side are tried too.
    const nearby = [-1200, 1200].map((shift) =>
      rough({...axes[0], offset: axes[0].offset + shift}),
    );
    const shapes = [...axes.slice(0, 2), ...nearby].map((axis) => shapeAlong(axis, center));
    const shape = yield* bestShape(shapes, scorer);
    const distribution = yield* sample.distribution(shape);
    yield;
    designs.push({shape, distribution, ...cleanScale(distribution, tolerance)});
    onProgress?.(end);
    yield;
  }

  const [common] = designs.slice(0, 2).sort(compareScores);
  const {shape, scale, distribution} =
    designs[2].share > common.share + OBLIQUE_MARGIN ? designs[2] : common;
  const variant = shape.method === 'oblique-mercator' ? 'B' : undefined;
  const parameters = {...shape, variant, scale, falseEasting: 0, falseNorthing: 0} as const;
  const system = new CoordinateSystem({
    name,
    unit,
    datum,
    parameters: withFalseOrigin(parameters, unit, sample.outline),
  });
  return {system, distribution};
}

/**
 * The least tolerance that was found to be attainable over all of an area, given the distribution
 * of one good projection. The narrowest range may lie along another axis than the largest share.
 */
export function* leastTolerance(sample: AreaSample, known: Distribution): Steps<number> {
  const center = centerOf(sample.outline);
  const scorer = new Scorer(sample.thin(FINE_CELLS / 4), 0);
  const judge = createJudge(scorer, center);
  let least = known.halfRange;
  for (const [method] of METHODS) {
    const [axis] = yield* bestAxes(method, {rough: judge, fine: judge}, () => {});
    least = Math.min(least, (yield* sample.distribution(shapeAlong(axis, center))).halfRange);
  }
  return least;
}
