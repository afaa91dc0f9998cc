// Where a GeoTIFF lies and what its heights are measured from, out of all that may say so. The
// order is GDAL's: an option, then an .aux.xml, then the file, then a world file and a .prj.
import {type Crs, crsOf, ofFile, statementOf} from '../../crs/Crs.js';
import type {Vertical} from '../../crs/Statement.js';
import {roughDistance} from '../../geodesy/sphere.js';
import {GroundError, type GroundWarning} from '../../GroundError.js';
import type {Sidecars} from '../sidecars.js';
import {statementInKeys, verticalInKeys} from './geoKeys.js';
import type {Header} from './header.js';
import {type Affine, readAffine} from './placement.js';

interface Reference {
  affine: Affine;
  crs: Crs;
  vertical: Vertical | undefined;
  warnings: GroundWarning[];
}

const REMEDY =
  'Open it together with its .prj, give its system as the crs option (an EPSG code such as "EPSG:26912", a PROJ string or WKT), or reproject it: gdalwarp -t_srs EPSG:4326 in.tif out.tif';

/** Two accounts of a raster's place agree if they are within this many meters. */
const AGREEMENT = 2;

export const fileVertical = (name: string, {geoKeys}: Header) =>
  ofFile(name, REMEDY, () => verticalInKeys(geoKeys));

function corners(
  [a, b, c, d, e, f]: Affine,
  {directories: [{width, height}]}: Header,
  {inverse}: Crs,
) {
  return [inverse([c, f]), inverse([a * width + b * height + c, d * width + e * height + f])];
}

export async function readReference(
  name: string,
  header: Header,
  {auxiliary, world, prj}: Sidecars,
  option: string | undefined,
): Promise<Reference> {
  const affine = auxiliary?.affine ?? readAffine(header) ?? world;
  if (!affine || !(affine[0] * affine[4] - affine[1] * affine[3])) {
    throw new GroundError(
      'not-georeferenced',
      `${name} is not georeferenced: nothing in it says where its cells are. Open it together with its .tfw or .aux.xml, or with its control points beside it, run: gdalwarp in.tif out.tif`,
    );
  }
  const read = <Result>(work: () => Result | Promise<Result>) => ofFile(name, REMEDY, work);
  const given = option || auxiliary?.crs;
  const stated = given ? await read(() => statementOf(given)) : undefined;
  const beside = prj === undefined || stated ? undefined : await read(() => statementOf(prj));
  // Keys that cannot be used are no bar where a .prj can be.
  const own = stated
    ? undefined
    : await read(async () => {
        const statement = await statementInKeys(header.geoKeys);
        return statement && {statement, crs: crsOf(statement)};
      }).catch((error: unknown) => {
        if (beside && error instanceof GroundError && error.code === 'unknown-crs') {
          return undefined;
        }
        throw error;
      });
  const statement = stated ?? own?.statement ?? beside;
  if (!statement) {
    throw new GroundError('unknown-crs', `${name} has no coordinate system. ${REMEDY}`);
  }
  const crs = own?.crs ?? (await read(() => crsOf(statement)));

  const others = {
    'world file': world && corners(world, header, crs),
    '.prj': beside && corners(affine, header, await read(() => crsOf(beside))),
  };
  const here = corners(affine, header, crs);
  const warnings = Object.entries(others)
    .filter(([, there]) =>
      there?.some((corner, index) => !(roughDistance(corner, here[index]) < AGREEMENT)),
    )
    .map(([kind]) => ({
      code: 'sidecar-conflict',
      message: `${name} and its ${kind} put it in different places. The ${kind} is not used.`,
    }));
  const vertical =
    stated?.vertical ??
    (await fileVertical(name, header)) ??
    statement.vertical ??
    beside?.vertical;
  return {affine, crs, vertical, warnings};
}
