import {type Method, type ProjectionShape, sameShape} from '../../geodesy/gridFactor.js';
import {roundTo} from '../../geodesy/numbers.js';
import type {Unit} from '../../geodesy/units.js';
import {CoordinateSystem} from '../../systems/CoordinateSystem.js';
import type {Datum} from '../../systems/datums.js';
import type {Steps} from '../../tasks.js';
import {centerOf} from '../area.js';
import type {AreaSample} from '../AreaSample.js';
import type {Distribution} from '../Distribution.js';
import {spreadOf} from '../spread.js';
import {shapeAlong} from './axes.js';
import {withFalseOrigin} from './falseOrigin.js';
import {compareScores, type Score, Scorer} from './Scorer.js';
import {bestAxes, createJudge, type Trial} from './search.js';

interface DesignOptions {
  tolerance: number;
  unit: Unit;
  datum: Datum;
  name: string;
  onProgress?: (share: number) => void;
}

interface Design extends Score {
  shape: ProjectionShape;
  scale: number;
  distribution: Distribution;
}

/** Each method, with the share of the time that is gone when it starts and ends. */
const METHODS: [Method, number, number][] = [
  ['lambert', 0, 0.15],
  ['transverse-mercator', 0.15, 0.3],
  ['oblique-mercator', 0.3, 0.8],
];

const ROUGH_CELLS = 2500;
const FINE_CELLS = 16_000;

/** Every controller has Lambert and transverse Mercator, so oblique must gain more than this. */
const OBLIQUE_MARGIN = 0.01;

/** A thin sample misjudges the difference between two axes' shares by less than this. */
const SAMPLING_ERROR = 0.012;

const isOblique = ({method}: {method: Method}) => method === 'oblique-mercator';

/** The share of the area that may be given up for a scale with fewer decimals. */
const ROUNDING_LOSS = 0.005;

/** The scale with the fewest decimals, from six, that is as good as the exact one. */
function* cleanScale(
  distribution: Distribution,
  tolerance: number,
): Steps<{scale: number} & Score> {
  const scoreAt = (scale: number) => {
    const {within, rms} = distribution.statistics(scale, tolerance);
    return {scale, share: within, rms};
  };
  const exact = scoreAt(yield* distribution.bestScale(tolerance, true));
  for (let decimals = 6; ; decimals++) {
    const [best] = [-1, 0, 1]
      .map((step) => scoreAt(roundTo(exact.scale + step * 10 ** -decimals, decimals)))
      .sort(compareScores);
    if (decimals === 9 || best.share >= exact.share - ROUNDING_LOSS) {
      return best;
    }
  }
}

/** The axes that may be the best on the whole area, going by their shares of a thin sample. */
function contenders(trials: Trial[]): Trial[] {
  const merit = ({method, share}: Trial) => share - (isOblique({method}) ? OBLIQUE_MARGIN : 0);
  const best = Math.max(...trials.map(merit));
  return trials.filter((trial) => merit(trial) > best - SAMPLING_ERROR);
}

/** Each shape, once, at its best scale on the whole area. */
function* measure(
  shapes: ProjectionShape[],
  sample: AreaSample,
  tolerance: number,
): Steps<Design[]> {
  const designs: Design[] = [];
  for (const shape of shapes) {
    if (!designs.some((other) => sameShape(other.shape, shape))) {
      const distribution = yield* sample.distribution(shape);
      yield;
      designs.push({shape, distribution, ...(yield* cleanScale(distribution, tolerance))});
    }
  }
  return designs;
}

/** The best design, where an oblique one must gain more than its margin. */
function choose(designs: Design[]): Design {
  const [best] = designs.sort(compareScores);
  const common = designs.find(({shape}) => !isOblique(shape));
  return common && best.share <= common.share + OBLIQUE_MARGIN ? common : best;
}

/** The low-distortion projection for a sampled area, with its distortion there. */
export function* designSystem(
  sample: AreaSample,
  {tolerance, unit, datum, name, onProgress}: DesignOptions,
): Steps<{system: CoordinateSystem; distribution: Distribution}> {
  const center = centerOf(sample.outline);
  const scorer = new Scorer(tolerance);
  const rough = createJudge(scorer, center, sample.thin(ROUGH_CELLS));
  yield;
  const cells = sample.thin(FINE_CELLS);
  yield;
  const fine = createJudge(scorer, center, cells);
  yield;

  const trials: Trial[] = [];
  for (const [method, start, end] of METHODS) {
    const report = (share: number) => onProgress?.(start + (end - start) * share);
    const axes = yield* bestAxes(method, {rough, fine}, report);
    // Rounding moves an axis by up to half a minute, so the minutes on either side are tried too.
    const nearby = [-1200, 1200].map((shift) => fine({...axes[0], offset: axes[0].offset + shift}));
    trials.push(...axes.slice(0, 2), ...nearby);
  }
  const shapes = contenders(trials).map((axis) => shapeAlong(axis, center));
  const {shape, scale, distribution} = choose(yield* measure(shapes, sample, tolerance));
  onProgress?.(1);

  const variant = isOblique(shape) ? 'B' : undefined;
  const parameters = {...shape, variant, scale, falseEasting: 0, falseNorthing: 0} as const;
  const system = new CoordinateSystem({
    name,
    unit,
    datum,
    parameters: withFalseOrigin({parameters, unit, geodeticDatum: datum}, sample.outline),
  });
  return {system, distribution};
}

/**
 * The least tolerance that was found to be attainable over all of an area, given the distribution
 * of one good projection. The narrowest range may lie along another axis than the largest share.
 */
export function* leastTolerance(sample: AreaSample, known: Distribution): Steps<number> {
  const center = centerOf(sample.outline);
  const scorer = new Scorer(0);
  const rough = createJudge(scorer, center, sample.thin(ROUGH_CELLS / 4));
  const fine = createJudge(scorer, center, sample.thin(FINE_CELLS / 4));
  let least = known.halfRange;
  for (const [method] of METHODS) {
    const [axis] = yield* bestAxes(method, {rough, fine}, () => {});
    const range = spreadOf((yield* sample.values(shapeAlong(axis, center))).values);
    least = Math.min(least, (range.greatest - range.least) / 2);
  }
  return least;
}
