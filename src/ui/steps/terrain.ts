import {html, nothing} from 'lit-html';
import {parseNumber} from '../../formats/numbers.js';
import {distanceText} from '../../geodesy/formatLength.js';
import {type Unit, UNIT_NAMES} from '../../geodesy/units.js';
import {setDem, setTerrain} from '../../project/commands/terrain.js';
import {UNIT_SOURCES} from '../../project/figures/headline.js';
import {unitOf} from '../../project/Project.js';
import {nameOf} from '../../project/savedTerrain.js';
import {isTerrain} from '../../terrain/openTerrain.js';
import type {TerrainOptions} from '../../terrain/Terrain.js';
import type {Context} from '../Context.js';
import {Form, optional, parseTyped} from '../Form.js';
import {streamSetting} from '../stream.js';
import {
  button,
  buttons,
  down,
  fileButton,
  hint,
  type Options,
  rowList,
  UNIT_OPTIONS,
  warning,
} from '../widgets.js';

const HEIGHTS: Options = [
  ['', 'As the file says'],
  ['orthometric', 'Elevations'],
  ['ellipsoidal', 'Ellipsoid heights'],
];

export const TIFF = '.tif,.tiff';

/** The DEM and the geoid: where they come from, and how they are read. */
export function terrainSettings(context: Context): () => unknown {
  const {workspace} = context;
  /** Options go to the DEM that failed to open, if there is one, since they may be its remedy. */
  const target = () => workspace.unopened.terrain ?? workspace.project.terrain;
  const reopen = (changes: TerrainOptions) =>
    workspace.run(setTerrain({...target(), options: {...target().options, ...changes}}));
  const report = (work: Promise<unknown>) => work.catch((error: unknown) => workspace.fail(error));

  const address: Form<'url'> = new Form(context, {
    label: "the DEM's URL",
    home: ['place', 'terrain'],
    values: () => ({url: ''}),
    apply: () => address.get('url').trim() && workspace.run(setDem(address.get('url').trim())),
    fieldFor: () => 'url',
  });

  const reading: Form<'heightUnit' | 'heights' | 'noData' | 'crs' | 'geoid'> = new Form(context, {
    label: 'how the terrain is read',
    home: ['place', 'terrain'],
    values() {
      const {heightUnit = '', heights = '', noData = '', crs = '', geoid} = target().options;
      const geoidText = typeof geoid === 'string' || typeof geoid === 'number' ? String(geoid) : '';
      return {heightUnit, heights, noData: String(noData), crs, geoid: geoidText};
    },
    apply() {
      const geoid = reading.get('geoid').trim();
      const isUrl = Number.isNaN(parseNumber(geoid, '.')) && /[/a-z]{2}/i.test(geoid);
      return reopen({
        heightUnit: (reading.get('heightUnit') as Unit) || undefined,
        heights: (reading.get('heights') as TerrainOptions['heights']) || undefined,
        noData: reading.read('noData', optional(parseTyped)),
        crs: reading.get('crs').trim() || undefined,
        ...(reading.isEdited('geoid') && {
          geoid: isUrl ? geoid : reading.read('geoid', optional(parseTyped)),
        }),
      });
    },
  });

  function readingFields() {
    const setGeoid = (geoid: File[] | undefined) => report(reopen({geoid}));
    const isImmediate = true;
    return [
      down(
        reading.select(
          'heightUnit',
          'DEM height unit',
          [['', 'As the file says'], ...UNIT_OPTIONS],
          {isImmediate},
        ),
        reading.select('heights', 'The DEM holds', HEIGHTS, {isImmediate}),
        reading.text('noData', 'No-data value', {isImmediate, placeholder: 'From the file'}),
        reading.text('crs', 'DEM system (crs)', {isImmediate, placeholder: 'Such as EPSG:26912'}),
        reading.text('geoid', 'Geoid', {isImmediate, placeholder: 'A URL, or a height in m'}),
      ),
      buttons(
        fileButton('Open geoid…', TIFF, setGeoid, true),
        button('Use the usual geoid', () => setGeoid(undefined), {
          isOff: target().options.geoid === undefined,
        }),
      ),
    ];
  }

  function giveUp() {
    workspace.dismiss('terrain');
    reading.discard();
  }

  return () => {
    const {project, figures} = workspace;
    const {dem, terrain} = figures.heights ?? {};
    const info = dem?.info;
    const point = project.design?.basePoint;
    const geoid = (point && (dem?.geoid ?? figures.geoid)?.nameAt(point)) ?? info?.geoid;
    const {source} = target();
    const cells = info?.extent && `cells of about ${distanceText(info.cellSize, unitOf(project))}`;
    const failed =
      workspace.unopened.terrain &&
      (source === project.terrain.source
        ? 'These settings were not applied. Change them to try again.'
        : `${nameOf(target())} did not open. The settings below apply to it, and try it again.`);
    return html`
      ${
        info
          ? rowList([
              [
                'DEM',
                info.name,
                figures.terrain === terrain ? cells : 'not used, since it lies elsewhere',
              ],
              ['Heights in', UNIT_NAMES[info.heightUnit], UNIT_SOURCES[info.heightUnitFrom]],
              [
                'Geoid',
                geoid ?? '',
                info.heights === 'ellipsoidal' ? 'the DEM holds ellipsoid heights' : '',
              ],
            ])
          : hint('No DEM is open. Open a GeoTIFF, or drop one or several on the map.')
      }
      ${streamSetting(workspace)}
      ${failed ? warning(failed, button('Leave it', giveUp, {look: 'link'})) : nothing}
      ${source !== undefined && isTerrain(source) ? nothing : reading.render(readingFields)}
      ${address.render(() => address.text('url', 'DEM URL, or {z}/{x}/{y} template'), 'Open URL')}
      ${buttons(button('Close DEM', () => workspace.attempt(setDem(undefined)), {isOff: project.terrain.source === undefined}))}
    `;
  };
}
