import {html, nothing} from 'lit-html';
import {parseNumber} from '../../formats/numbers.js';
import {type Unit, UNIT_NAMES} from '../../geodesy/units.js';
import {isTerrain} from '../../terrain/openTerrain.js';
import type {TerrainOptions} from '../../terrain/Terrain.js';
import type {Context, Section} from '../Context.js';
import {Form, optional, parseTyped} from '../Form.js';
import {changeTerrain} from '../model/terrainActions.js';
import {openDem} from '../openFiles.js';
import {UNIT_SOURCES} from '../summary.js';
import {
  button,
  buttons,
  fileButton,
  folded,
  hint,
  type Options,
  rowList,
  UNIT_OPTIONS,
  warning,
} from '../widgets.js';

const HEIGHTS: Options = [
  ['', 'As the file says, or else elevations'],
  ['orthometric', 'Elevations'],
  ['ellipsoidal', 'Ellipsoid heights'],
];

const TIFF = '.tif,.tiff';

/** The DEM and the geoid: where they come from, and how they are read. */
export function terrainSection(context: Context): Section {
  const {model} = context;
  const {slot} = model;
  /** Options go to the DEM that failed to open, if there is one, since they may be its remedy. */
  const target = () => slot.failed ?? slot.request;
  const reopen = async (changes: TerrainOptions) => {
    const wasFailed = slot.failed !== undefined;
    const isOpen = await changeTerrain(model, {
      ...target(),
      options: {...target().options, ...changes},
    });
    context.reveal(isOpen && wasFailed ? slot.terrain?.info.extent : undefined);
    return isOpen;
  };

  const address: Form<'url'> = new Form(model, {
    values: () => ({url: ''}),
    apply: () => address.get('url').trim() && openDem(context, address.get('url').trim()),
    fieldFor: () => 'url',
  });

  const reading: Form<'heightUnit' | 'heights' | 'noData' | 'crs' | 'geoid'> = new Form(model, {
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
    const setGeoid = (geoid: File[] | undefined) => model.attempt(() => reopen({geoid}));
    const more = html`
      ${reading.select('heights', 'The DEM holds', HEIGHTS, {isImmediate: true})}
      ${reading.text('geoid', 'Geoid: a URL, or a constant height (m)', {isImmediate: true})}
      ${buttons(
        fileButton('Open geoid…', TIFF, setGeoid, true),
        button('Use the built-in geoid', () => setGeoid(undefined), {
          isOff: target().options.geoid === undefined,
        }),
      )}
      ${reading.text('noData', 'No-data value', {isImmediate: true, placeholder: 'From the file'})}
      ${reading.text('crs', "The DEM's coordinate system (crs)", {isImmediate: true, placeholder: 'From the file, or such as EPSG:26912'})}
    `;
    return html`${reading.select('heightUnit', 'DEM height unit', [['', 'From the file'], ...UNIT_OPTIONS], {isImmediate: true})}
    ${folded('Geoid, no-data and coordinate system', more)}`;
  }

  function giveUp() {
    slot.failed = undefined;
    reading.forget();
  }

  return {
    render() {
      const info = slot.terrain?.info;
      const {source} = target();
      const cells = info?.extent && `cells of about ${Number(info.cellSize.toPrecision(2))} m`;
      return html`
        ${
          info
            ? rowList([
                ['DEM', info.name, cells],
                ['Heights in', UNIT_NAMES[info.heightUnit], UNIT_SOURCES[info.heightUnitFrom]],
                [
                  'Geoid',
                  info.geoid,
                  info.heights === 'ellipsoidal' ? 'the DEM holds ellipsoid heights' : '',
                ],
              ])
            : hint('No DEM is open. Open a GeoTIFF, or drop one or several on the map.')
        }
        ${buttons(
          fileButton(
            'Open DEM…',
            TIFF,
            (files) => model.attempt(() => (reading.forget(), openDem(context, files))),
            true,
          ),
          button('Close DEM', () => model.attempt(() => openDem(context, undefined)), {
            isOff: !info,
          }),
        )}
        ${
          slot.failed
            ? html`${warning('The last attempt failed. The settings below apply to it, and try it again.')}
              ${buttons(button('Leave it', giveUp))}`
            : nothing
        }
        ${source !== undefined && isTerrain(source) ? nothing : reading.render(readingFields)}
        ${address.render(() => address.text('url', 'DEM URL, or {z}/{x}/{y} template'), 'Open URL')}
      `;
    },
  };
}
