// The key-in sheet's map. It is drawn for the page, whatever the screen shows.
import {get as getProjection} from 'ol/proj.js';
import type {CheckedArea} from '../analysis/area.js';
import {heightsToDistortion} from '../analysis/terms.js';
import {type Point, RADIANS_PER_DEGREE, wrapLongitude} from '../geodesy/coordinates.js';
import {grouped, longUnit, roughSymbol} from '../geodesy/formatLength.js';
import {METERS_PER_UNIT, type Unit} from '../geodesy/units.js';
import type {CoordinateSystem} from '../systems/CoordinateSystem.js';
import {loadPart, runPaced} from '../tasks.js';
import {FEW_CELLS} from '../terrain/budgets.js';
import type {Terrain} from '../terrain/Terrain.js';
import {transformer} from './mapCoordinates.js';
import {HALO, INK} from './overlays.js';
import {Painter} from './Painter.js';
import {createCanvas, type ViewGrid, viewGrid} from './ViewSource.js';

interface SheetMap {
  system: CoordinateSystem;
  outline: CheckedArea;
  tolerance: number;
  terrain?: Terrain;
  basePoint?: Point;
  /** Whether to draw boundaries and towns. */
  hasOutlines: boolean;
}

/** In CSS pixels, as it is printed, and the cells to each of those. */
const [WIDTH, HEIGHT] = [352, 230];
const DENSITY = 2;

/** How much wider than the area the map is. */
const MARGIN = 1.25;

/** The colors are this strong, over white. */
export const SHEET_OPACITY = 0.7;

type Pen = CanvasRenderingContext2D;

async function drawHeat(
  pen: Pen,
  grid: ViewGrid,
  terrain: Terrain,
  {system, tolerance}: SheetMap,
  signal: AbortSignal,
) {
  const heights = await terrain.sample(grid, {signal, spareCells: FEW_CELLS, lenient: true});
  const ppm = await runPaced(heightsToDistortion(heights, grid, system), signal);
  const image = new ImageData(grid.width, grid.height);
  await runPaced(
    new Painter(ppm, image).paint({gain: 1 / tolerance, offset: 0, zeroLine: false}),
    signal,
  );
  pen.putImageData(image, 0, 0);
  pen.fillStyle = `rgb(255 255 255 / ${1 - SHEET_OPACITY})`;
  pen.fillRect(0, 0, WIDTH, HEIGHT);
}

function strokeOnHalo(pen: Pen, path: Path2D, dash: number[] = []): void {
  Object.assign(pen, {strokeStyle: HALO, lineWidth: 3}).stroke(path);
  pen.setLineDash(dash);
  Object.assign(pen, {strokeStyle: INK, lineWidth: 1.25}).stroke(path);
  pen.setLineDash([]);
}

/** A round length of up to a third of the map, which is true at the map's middle. */
function drawScaleBar(pen: Pen, metersPerPixel: number, unit: Unit): void {
  const most = (metersPerPixel * WIDTH) / 3;
  const long = longUnit(unit);
  const {symbol, meters} =
    most >= long.meters ? long : {symbol: roughSymbol(unit), meters: METERS_PER_UNIT[unit]};
  const power = 10 ** Math.floor(Math.log10(most / meters));
  const length = power * ([5, 2].find((digit) => digit * power * meters <= most) ?? 1);
  const pixels = (length * meters) / metersPerPixel;
  const label = `${grouped(length, 1)} ${symbol}`;
  pen.font = '10px Arial, Helvetica, sans-serif';
  pen.fillStyle = HALO;
  pen.fillRect(0, HEIGHT - 18, pixels + pen.measureText(label).width + 18, 18);
  pen.fillRect(WIDTH - 24, 0, 24, 16);
  strokeOnHalo(pen, new Path2D(`M6 ${HEIGHT - 12}v6h${pixels}v-6`));
  strokeOnHalo(pen, new Path2D(`M${WIDTH - 7} 13V3m-3 3 3-3 3 3`));
  pen.fillStyle = INK;
  pen.fillText(label, pixels + 12, HEIGHT - 5);
  pen.fillText('N', WIDTH - 21, 12);
}

/** A PNG as a data URL, with north up and the area in its middle, and whether it names towns. */
export async function drawSheetMap(map: SheetMap, signal: AbortSignal) {
  const {outline, terrain, basePoint, system} = map;
  const [west, south, east, north] = outline.extent;
  const projection = getProjection('EPSG:3857');
  const pen = createCanvas(WIDTH * DENSITY, HEIGHT * DENSITY).getContext('2d');
  if (!projection || !pen) {
    return undefined;
  }
  const project = transformer('EPSG:4326', projection);
  const [[left, bottom], [right, top]] = [project([west, south]), project([east, north])];
  const resolution = MARGIN * Math.max((right - left) / WIDTH, (top - bottom) / HEIGHT);
  const [x, y] = [(left + right) / 2, (bottom + top) / 2];
  const [dx, dy] = [WIDTH, HEIGHT].map((side) => (side * resolution) / 2);
  const extent = [x - dx, y - dy, x + dx, y + dy];
  const pixelOf = ([longitude, latitude]: Point) => {
    const [easting, northing] = project([wrapLongitude(longitude, (west + east) / 2), latitude]);
    return `${(easting - extent[0]) / resolution} ${(extent[3] - northing) / resolution}`;
  };

  pen.scale(DENSITY, DENSITY);
  if (terrain) {
    await drawHeat(pen, viewGrid(extent, resolution, DENSITY, projection), terrain, map, signal);
  }
  const outlines = map.hasOutlines
    ? await loadPart('The map', import('./outlines/drawOutlines.js'))
    : undefined;
  const drawn = await outlines?.drawOutlines(
    {projection, extent, resolution, pixelRatio: DENSITY},
    undefined,
    signal,
  );
  if (drawn) {
    pen.drawImage(drawn.canvas, 0, 0, WIDTH, HEIGHT);
  }
  const rings = outline.polygons.flat().map((ring) => `M${ring.map(pixelOf).join('L')}`);
  strokeOnHalo(pen, new Path2D(rings.join('')), [5, 3]);
  if (basePoint) {
    const mark = new Path2D(`M${pixelOf(basePoint)}m0-6 5.2 9h-10.4z`);
    pen.fillStyle = HALO;
    pen.fill(mark);
    strokeOnHalo(pen, mark);
  }
  const latitude = transformer(projection, 'EPSG:4326')([x, y])[1];
  drawScaleBar(pen, resolution * Math.cos(latitude * RADIANS_PER_DEGREE), system.unit);
  return {url: pen.canvas.toDataURL(), hasTowns: !!drawn?.hasTowns};
}
