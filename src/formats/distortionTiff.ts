import {writeArrayBuffer} from 'geotiff';
import {distortionGrid} from '../analysis/distortionGrid.js';
import type {Extent} from '../geodesy/coordinates.js';
import {clamp} from '../geodesy/numbers.js';
import {roughDistance} from '../geodesy/sphere.js';
import type {CoordinateSystem} from '../systems/CoordinateSystem.js';
import {WGS84} from '../systems/datums.js';
import type {TaskOptions} from '../tasks.js';
import type {Terrain} from '../terrain/Terrain.js';
import {DISTORTION_CITATION} from '../terrain/tiff/meaning.js';

/** Cells along the longer side: as many as the DEM has, within these bounds. */
const SIDE_RANGE = [256, 2048] as const;
const NO_DATA = -999999;

/** The distortion in ppm over an extent, as a Float32 GeoTIFF in longitudes and latitudes on the system's datum. */
export async function distortionTiff(
  system: CoordinateSystem,
  terrain: Terrain,
  extent: Extent,
  options: TaskOptions = {},
): Promise<ArrayBuffer> {
  const [west, south, east, north] = extent;
  const {code, isBeta} = system.geodeticDatum;
  const middle = (south + north) / 2;
  const sides = [
    roughDistance([west, middle], [east, middle]),
    roughDistance([west, south], [west, north]),
  ];
  const longer = Math.max(...sides);
  const cell = longer / clamp(longer / terrain.info.cellSize, ...SIDE_RANGE);
  const [width, height] = sides.map((side) => Math.max(1, Math.round(side / cell)));
  const ppm = await distortionGrid(system, terrain, {...options, extent, width, height});
  return writeArrayBuffer(
    ppm.map((value) => (Number.isNaN(value) ? NO_DATA : value)),
    {
      width,
      height,
      GDAL_NODATA: `${NO_DATA}\0`,
      GTModelTypeGeoKey: 2,
      GTRasterTypeGeoKey: 1,
      GTCitationGeoKey: DISTORTION_CITATION,
      // Programs cannot place a file by a code that they lack, as they do that of a beta datum.
      GeographicTypeGeoKey: (!isBeta && code) || WGS84.code,
      ModelPixelScale: [(east - west) / width, (north - south) / height, 0],
      ModelTiepoint: [0, 0, 0, west, north, 0],
    },
  );
}
