// How well a system serves, in words. The card, the table, the readout and the sheet share these.
import {heightBand} from '../../analysis/heightBand.js';
import type {Point} from '../../geodesy/coordinates.js';
import {rateText, roughHeightText} from '../../geodesy/formatLength.js';
import {percent} from '../../geodesy/numbers.js';
import {type Unit, UNIT_NAMES} from '../../geodesy/units.js';
import type {CoordinateSystem} from '../../systems/CoordinateSystem.js';
import type {Geoid, Terrain, TerrainInfo} from '../../terrain/Terrain.js';
import type {Heights} from '../heights.js';
import type {Component, Design} from '../Project.js';
import {designFor} from '../sections.js';
import type {Measure} from './AreaFigures.js';
import type {Figures} from './Figures.js';

export const COMPONENT_NAMES: Record<Component, string> = {
  combined: 'Combined factor',
  grid: 'Grid factor only',
  elevation: 'Elevation factor only',
};

/** Where a DEM's height unit was taken from. */
export const UNIT_SOURCES: Record<TerrainInfo['heightUnitFrom'], string> = {
  option: 'as chosen',
  'vertical-system': "from the file's vertical system",
  band: "from the file's band unit",
  'horizontal-unit': "assumed from the file's horizontal unit",
  default: 'assumed, since the file does not say',
};

export const isPartial = ({covered}: Measure) => covered < 0.995;

/**
 * The heights at which a system holds at a point: elevations, if the design has a geoid height. Away
 * from the base point, `model` tells how that changes.
 */
export function bandOf(
  system: CoordinateSystem,
  point: Point,
  tolerance: number,
  {height, basePoint}: Design,
  {model, unit = system.unit}: {model?: Geoid; unit?: Unit} = {},
) {
  const slope = (model && model.peekAt(point) - model.peekAt(basePoint)) || 0;
  const geoid =
    height.elevation === undefined ? 0 : height.ellipsoidHeight - height.elevation + slope;
  const [low, high] = heightBand(system, point, tolerance).map((meters) =>
    roughHeightText(meters - geoid, unit).replace('-', '−'),
  );
  return {
    text: `${low.replace(/\s.*/, '')} to ${high}`,
    kind: height.elevation === undefined ? 'ellipsoid height' : 'elevation',
  };
}

interface Headline {
  /** A share or a band of heights, if there is one. */
  figure?: string;
  sentence: string;
  /** What the figure rests on. */
  basis?: string;
  /** What limits its meaning. */
  caveat?: string;
}

function terrainBasis(terrain: Terrain, {dem = terrain, streamed}: Partial<Heights> = {}): string {
  const {name, heightUnit, heightUnitFrom, extent} = (terrain === streamed ? terrain : dem).info;
  const isGuess = extent && ['horizontal-unit', 'default'].includes(heightUnitFrom);
  const filled =
    streamed && terrain !== streamed ? `, and ${streamed.info.name} where it has no heights` : '';
  return `Over ${name}${isGuess ? `, assumed to be in ${UNIT_NAMES[heightUnit]}` : ''}${filled}.`;
}

/**
 * `isWaiting` is whether a point has been picked that has no height yet. With `isAlone`, the verdict
 * is a section's own, and not that of its set.
 */
export function headlineOf(
  {
    verdict,
    shown,
    project,
    terrain,
    heights,
  }: Pick<Figures, 'verdict' | 'shown' | 'project' | 'terrain' | 'heights'>,
  {isWaiting = false, isAlone = false} = {},
): Headline {
  const {design, settings} = project;
  if (!shown) {
    return {
      sentence:
        heights?.terrain && !isWaiting
          ? 'Click the terrain to set a base point, or type one.'
          : 'A base point needs a height. Get terrain, or type one.',
    };
  }
  const {system} = shown;
  const limit = `±${settings.tolerance}\u00A0ppm`;
  const rate = `${limit} is ${rateText(settings.tolerance, system.unit)}.`;
  const each = shown.kind === 'section' && !isAlone ? ' Each section is in its own system.' : '';
  const basis = terrain && `${rate} ${terrainBasis(terrain, heights)}${each}`;
  if (verdict.code === 'share') {
    const {measure, isRough} = verdict;
    const covered = isPartial(measure) ? percent(measure.covered) : undefined;
    const part = covered
      ? `the ${isRough ? 'part' : covered} with heights`
      : shown.kind === 'section' && isAlone
        ? "this section's stretch of the corridor"
        : 'the area';
    return {
      figure: `${isRough ? '≈' : ''}${percent(measure.within)}`,
      sentence: `of ${part} is within ${limit}`,
      basis,
      caveat: covered && !isRough ? `Only ${covered} of the area has heights.` : undefined,
    };
  }
  if (verdict.code === 'measuring') {
    return {figure: '…', sentence: `of the area is within ${limit}`, basis: basis ?? rate};
  }
  if (!design) {
    return {sentence: 'Give a base point, or open a DEM, to see where this system holds.'};
  }
  const own = designFor(design, shown);
  const band = bandOf(system, own.basePoint, settings.tolerance, own);
  const isFailed = verdict.code === 'failed';
  return {
    figure: band.text,
    sentence: `is the ${band.kind} at which it holds ${limit}, at the base point`,
    basis: isFailed ? rate : `${rate} A share of the area needs terrain.`,
    caveat: isFailed ? `The area could not be measured. ${verdict.message}` : undefined,
  };
}
