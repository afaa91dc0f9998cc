// The search for an axis: a broad sweep on a thin sample, then climbing from the best of it.
import type {Point} from '../../geodesy/coordinates.js';
import type {Method} from '../../geodesy/gridFactor.js';
import type {Steps} from '../../tasks.js';
import type {Cell} from '../AreaSample.js';
import {type Axis, axisModel, FARTHEST_OFFSET} from './axes.js';
import {compareScores, type Score, type Scorer} from './Scorer.js';

export type Trial = Axis & Score;

interface Sweep {
  directions: number[];
  offsetStep: number;
  /** How many of its peaks are climbed. */
  climbs: number;
}

const DIRECTION_STEP = 6;
const FINEST_OFFSET_STEP = 150;
const MOST_CLIMBING_STEPS = 40;

/** A peak of the sweep that is short of the best by more than this share is not climbed. */
const MOST_CLIMB = 0.03;

const SWEEPS: Record<Method, Sweep> = {
  lambert: {directions: [0], offsetStep: 4000, climbs: 4},
  'transverse-mercator': {directions: [90], offsetStep: 4000, climbs: 4},
  'oblique-mercator': {
    directions: Array.from({length: 180 / DIRECTION_STEP}, (_, index) => index * DIRECTION_STEP),
    offsetStep: 12_500,
    climbs: 8,
  },
};

type Judge = (axis: Axis) => Trial;

export function createJudge(scorer: Scorer, center: Point, cells: readonly Cell[]): Judge {
  const {distortion, limit} = axisModel(center, cells);
  return (wanted) => {
    const axis = limit(wanted);
    const {share, rms} = scorer.score(distortion(axis));
    // Spreading the two would cost more than the score does.
    return {method: axis.method, direction: axis.direction, offset: axis.offset, share, rms};
  };
}

/** A climb meets most of its neighbors twice, and climbs run into one another. */
function remembering(judge: Judge): Judge {
  const known = new Map<string, Trial>();
  return (axis) => {
    const key = `${axis.direction}/${axis.offset}`;
    const trial = known.get(key) ?? judge(axis);
    known.set(key, trial);
    return trial;
  };
}

/** From half the sweep's step, moves to the best neighbor while one is better, then halves the step. */
function* climb(start: Axis, offsetStep: number, judge: Judge): Steps<Trial> {
  const turns = start.method === 'oblique-mercator' ? [-1, 0, 1] : [0];
  let best = judge(start);
  for (let size = 0.5, count = 0; count < MOST_CLIMBING_STEPS; count++) {
    const from = best;
    for (const turn of turns) {
      for (const shift of turn ? [-1, 0, 1] : [-1, 1]) {
        const trial = judge({
          method: from.method,
          direction: from.direction + turn * size * DIRECTION_STEP,
          offset: from.offset + shift * size * offsetStep,
        });
        best = compareScores(trial, best) < 0 ? trial : best;
      }
      yield;
    }
    if (best === from && (size /= 2) * offsetStep < FINEST_OFFSET_STEP) {
      break;
    }
  }
  return best;
}

/** The best trials that are not next to a better one, nor far below the best. */
function peaks(trials: Trial[], {offsetStep, climbs}: Sweep): Trial[] {
  const chosen: Trial[] = [];
  const isNear = (a: Axis, b: Axis) =>
    Math.abs(a.direction - b.direction) <= 2 * DIRECTION_STEP &&
    Math.abs(a.offset - b.offset) <= 3 * offsetStep;
  for (const trial of trials.sort(compareScores)) {
    if (chosen.length < climbs && !chosen.some((other) => isNear(trial, other))) {
      chosen.push(trial);
    }
  }
  return chosen.filter(({share}) => share > chosen[0].share - MOST_CLIMB);
}

/** A method's best axes, best first. `rough` and `fine` judge on a thinner and a fuller sample. */
export function* bestAxes(
  method: Method,
  {rough, fine}: {rough: Judge; fine: Judge},
  onProgress: (share: number) => void,
): Steps<Trial[]> {
  const sweep = SWEEPS[method];
  const {directions, offsetStep} = sweep;
  const steps = Math.floor(FARTHEST_OFFSET / offsetStep);
  const trials: Trial[] = [];
  for (const [index, direction] of directions.entries()) {
    for (let step = -steps; step <= steps; step++) {
      trials.push(rough({method, direction, offset: step * offsetStep}));
      yield;
    }
    onProgress((index + 1) / directions.length / 2);
  }
  const summits: Trial[] = [];
  const judge = remembering(fine);
  const chosen = peaks(trials, sweep);
  for (const peak of chosen) {
    summits.push(yield* climb(peak, offsetStep, judge));
    onProgress(0.5 + summits.length / chosen.length / 2);
  }
  return summits.sort(compareScores);
}
