// The files that the panel hands out. Loaded when the first is asked for.
import {writeDefinition} from '../formats/definitions/writeDefinition.js';
import {keyInSheet} from '../formats/keyIn/sheet.js';
import {sheetHtml, sheetText} from '../formats/keyIn/writeSheet.js';
import {GroundError} from '../GroundError.js';
import {CLASS_COLORS, CLASS_LIMITS, swatch} from '../map/palette.js';
import type {CoordinateSystem} from '../systems/CoordinateSystem.js';
import {loadPart} from '../tasks.js';
import {heightSource} from '../terrain/heightSource.js';
import type {Context} from './Context.js';
import type {GroundModel} from './model/GroundModel.js';
import {limitText, summarize} from './summary.js';

export {writeDefinition};

function sheetOf({project, warnings}: GroundModel) {
  if (!project.design) {
    throw new GroundError('no-base-point', 'A key-in sheet needs a base point. Set one first.');
  }
  return keyInSheet(project, project.design, warnings);
}

export const keyInText = (model: GroundModel) => sheetText(sheetOf(model));

export const platStatement = (model: GroundModel) => sheetOf(model).statement;

function classLabel(index: number, tolerance: number): string {
  const [low, high] = [CLASS_LIMITS[index - 1], CLASS_LIMITS[index]].map(
    (limit) => limit && limitText(limit, tolerance),
  );
  return low && high ? `${low} to ${high}` : low ? `over ${low}` : `under ${high}`;
}

export async function keyInPage(context: Context): Promise<string> {
  const {model} = context;
  sheetOf(model);
  // The picture must be of the system on the sheet, whatever the map was showing.
  model.set({preview: undefined});
  model.configure({component: 'combined'});
  context.reveal(model.outline?.extent);
  const url = await context.snapshot();
  if (!url) {
    model.tell('The map did not finish drawing, so the sheet has no picture of it.');
  }
  const {tolerance, opacity} = model.settings;
  const legend = CLASS_COLORS.map((color, index) => ({
    color: swatch(color, opacity),
    label: classLabel(index, tolerance),
  }));
  const terrain = typeof model.ground === 'object' ? [`Terrain: ${model.ground.info.name}.`] : [];
  const caption = [...summarize(model), ...terrain].join(' ');
  return sheetHtml(sheetOf(model), url ? {url, caption, legend} : undefined);
}

export async function distortionFile(
  model: GroundModel,
  system: CoordinateSystem,
): Promise<ArrayBuffer> {
  const {outline, ground} = model;
  if (!outline || ground === undefined) {
    throw new GroundError(
      'no-base-point',
      'The grid covers the project area. Set a base point or an area, with a height or a DEM.',
    );
  }
  const {distortionTiff} = await loadPart(
    'The GeoTIFF writer',
    import('../formats/distortionTiff.js'),
  );
  return distortionTiff(system, heightSource(ground), outline.extent);
}
