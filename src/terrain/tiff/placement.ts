import {type Extent, type Point, wrapLongitude} from '../../geodesy/coordinates.js';
import {boundsOf} from '../../geodesy/rings.js';
import {roughDistance} from '../../geodesy/sphere.js';
import {GroundError} from '../../GroundError.js';
import type {Crs} from '../../crs/Crs.js';
import type {Raster} from '../Raster.js';
import type {Header} from './header.js';

/** x = a·column + b·row + c and y = d·column + e·row + f, from the first cell's outer corner. */
export type Affine = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

/** Undefined if the file is not georeferenced, or only by control points. */
export function readAffine({directories: [{numbers}], geoKeys}: Header): Affine | undefined {
  const [scale, tie, matrix] = ['ModelPixelScale', 'ModelTiepoint', 'ModelTransformation'].map(
    numbers,
  );
  // Like GDAL, take a negative y scale as a writer's slip: south-up files use the matrix.
  const [width, height] = [scale[0], Math.abs(scale[1])];
  const [a, b, c, d, e, f] =
    width && height && tie.length >= 6
      ? [width, 0, tie[3] - tie[0] * width, 0, -height, tie[4] + tie[1] * height]
      : [0, 1, 3, 4, 5, 7].map((index) => matrix[index]);
  if (!(a * e - b * d) || !Number.isFinite(c + f)) {
    return undefined;
  }
  // With PixelIsPoint, the stated position is a cell's center.
  const half = geoKeys.GTRasterTypeGeoKey === 2 ? 0.5 : 0;
  return [a, b, c - half * (a + b), d, e, f - half * (d + e)];
}

const EDGE_STEPS = 16;

/** Where a raster's cells are on the Earth. */
export function placeRaster(
  name: string,
  {width, height}: {width: number; height: number},
  [a, b, c, d, e, f]: Affine,
  crs: Crs,
): Pick<Raster, 'toCell' | 'cellSize'> & {extent: Extent} {
  const toPoint = (column: number, row: number) =>
    crs.inverse([a * column + b * row + c, d * column + e * row + f]);
  const center = toPoint(width / 2, height / 2);
  const outline = Array.from({length: EDGE_STEPS + 1}, (_, step) => step / EDGE_STEPS)
    .flatMap((share) =>
      [0, 1].flatMap((side) => [
        toPoint(share * width, side * height),
        toPoint(side * width, share * height),
      ]),
    )
    .map(([longitude, latitude]) => [wrapLongitude(longitude, center[0]), latitude]);
  const [west, south, east, north] = boundsOf(outline);
  if (!(Math.abs(center[0]) <= 360 && south > -91 && north < 91)) {
    throw new GroundError(
      'unknown-crs',
      `${name}'s coordinates do not fit its coordinate system. Give the right one as the crs option, such as "EPSG:26912".`,
    );
  }
  const determinant = a * e - b * d;
  function toCell([longitude, latitude]: Point): [number, number] {
    const [x, y] = crs.forward([wrapLongitude(longitude, center[0]), latitude]);
    return [(e * (x - c) - b * (y - f)) / determinant, (a * (y - f) - d * (x - c)) / determinant];
  }

  // In a polar projection, a raster can surround a pole, which its outline does not reach.
  function surrounds(pole: number): boolean {
    const [column, row] = toCell([center[0], pole]);
    return column > 0 && column < width && row > 0 && row < height && east - west > 180;
  }
  const [bottom, top] = [surrounds(-90) ? -90 : south, surrounds(90) ? 90 : north];
  const shift = wrapLongitude(west) - west;
  const [left, right] = bottom < south || top > north ? [-180, 180] : [west + shift, east + shift];
  return {
    extent: [left, Math.max(bottom, -90), right, Math.min(top, 90)],
    cellSize: Math.sqrt(
      roughDistance(center, toPoint(width / 2 + 1, height / 2)) *
        roughDistance(center, toPoint(width / 2, height / 2 + 1)),
    ),
    toCell,
  };
}
