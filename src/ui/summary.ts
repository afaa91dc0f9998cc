// What the map shows, in words.
import {feetPerMile, lengthText, percent} from '../formats/keyIn/rows.js';
import type {TerrainInfo} from '../terrain/Terrain.js';
import type {GroundModel} from './model/GroundModel.js';

/** Where a DEM's height unit was taken from. */
export const UNIT_SOURCES: Record<TerrainInfo['heightUnitFrom'], string> = {
  option: 'as chosen',
  'vertical-system': "from the file's vertical system",
  band: "from the file's band unit",
  'horizontal-unit': "assumed from the file's horizontal unit",
  default: 'assumed, since the file does not say',
};

/** A class limit in ppm, from its multiple of the tolerance. */
export const limitText = (multiple: number, tolerance: number) =>
  `${multiple < 0 ? '−' : '+'}${Number(Math.abs(multiple * tolerance).toPrecision(6))}`;

/** One sentence on the project area, then whatever limits its meaning. */
export function summarize(model: GroundModel): string[] {
  const {shown, ground, analysis, settings} = model;
  if (!shown) {
    return [
      model.slot.terrain
        ? 'Click the map to set a base point.'
        : 'Open a DEM, or type a base point and its height.',
    ];
  }
  const measure = model.measure(shown.system);
  const band = `±${settings.tolerance} ppm (${feetPerMile(settings.tolerance)})`;
  const isPartial = measure && measure.covered < 0.995;
  const share = measure && `${measure.isRough ? 'About ' : ''}${percent(measure.within)}`;
  return [
    share
      ? `${share} of the area${isPartial ? ' with heights' : ''} is within ${band}.`
      : `Green is within ${band}.`,
    isPartial && `Only ${percent(measure.covered)} of the area has heights.`,
    analysis?.error?.message,
    typeof ground === 'number' &&
      `Terrain is left out: there is no DEM here, so the map is drawn at the base point's ellipsoid height of ${lengthText(ground, 'm', 1)}.`,
  ].filter((sentence) => typeof sentence === 'string');
}
