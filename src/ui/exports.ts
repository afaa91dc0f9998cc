// What the panel hands out. Loaded when the first is asked for.
import {keyInSheet} from '../formats/keyIn/sheet.js';
import {sheetHtml, sheetText} from '../formats/keyIn/writeSheet.js';
import {GroundError} from '../GroundError.js';
import {CLASS_COLORS, CLASS_LIMITS, LEVEL_RELIEF, swatch} from '../map/palette.js';
import {snapshot} from '../map/snapshot.js';
import {hasDrifted} from '../project/figures/doubts.js';
import {givenKinds, type HeightKind} from '../project/Project.js';
import type {CoordinateSystem} from '../systems/CoordinateSystem.js';
import {loadPart} from '../tasks.js';
import type {Context} from './Context.js';
import {headlineOf, limitText} from './words.js';

export {writeDefinition} from '../crs/writeDefinition.js';

/** With every figure and every doubt in, as the card will come to show them. */
async function sheetOf(context: Context) {
  const {project, figures} = context.workspace;
  if (!project.design) {
    throw new GroundError('no-base-point', 'A key-in sheet needs a base point. Set one first.');
  }
  await figures.settled();
  const {figure, sentence, basis, caveat} = headlineOf(figures);
  const verdict = [`${figure} ${sentence}.`, basis, caveat];
  const doubts = figures.doubts.filter(({remedy}) => remedy !== 'settle-points');
  const notes = [verdict.filter(Boolean).join(' '), ...doubts.map(({text}) => text)];
  const {height} = project.design;
  const then = (kind: HeightKind, source = '') =>
    givenKinds(height).includes(kind) || !hasDrifted(doubts) ? source : `${source}, as it was then`;
  const dated = {
    ...height,
    elevationSource: then('elevation', height.elevationSource),
    ellipsoidSource: then('ellipsoid', height.ellipsoidSource),
  };
  return keyInSheet(project, {...project.design, height: dated}, notes);
}

export const keyInText = async (context: Context) => sheetText(await sheetOf(context));

export const platStatement = async (context: Context) => (await sheetOf(context)).statement;

function classLabel(index: number, tolerance: number): string {
  const [low, high] = [CLASS_LIMITS[index - 1], CLASS_LIMITS[index]].map(
    (limit) => limit && limitText(limit, tolerance),
  );
  return low && high ? `${low} to ${high}` : low ? `over ${low}` : `under ${high}`;
}

/** The combined factor's heat map, whatever the map was showing. */
async function picture(context: Context) {
  const {workspace} = context;
  const map = context.map();
  if (!map || !workspace.figures.terrain) {
    return undefined;
  }
  context.isPrinting = true;
  context.reveal(workspace.figures.outline?.extent);
  workspace.changed();
  const url = await snapshot(map).finally(() => (context.isPrinting = false));
  workspace.tell(
    url ? undefined : 'The map did not finish drawing, so the sheet has no picture of it.',
  );
  const {tolerance, opacity} = workspace.project.settings;
  const legend = CLASS_COLORS.map((color, index) => ({
    color: swatch(color, opacity, LEVEL_RELIEF),
    label: classLabel(index, tolerance),
  }));
  const credit = context.parts.outlines ? 'Town names: GeoNames, CC BY 4.0' : '';
  return url ? {url, legend, credit} : undefined;
}

export async function keyInPage(context: Context): Promise<string> {
  return sheetHtml(await sheetOf(context), await picture(context));
}

export async function distortionFile({workspace: {figures}}: Context, system: CoordinateSystem) {
  await figures.settled();
  const {outline, terrain, verdict} = figures;
  if (!outline || !terrain || verdict.code !== 'share') {
    throw new GroundError(
      'no-heights',
      'The distortion grid needs terrain under the project area. Open a DEM that covers it.',
    );
  }
  const {distortionTiff} = await loadPart(
    'The GeoTIFF writer',
    import('../formats/distortionTiff.js'),
  );
  return distortionTiff(system, terrain, outline.extent);
}
