// A term of a PROJ string means what it means to PROJ, or the string is refused.
import {crsOf, statementOf} from '../../src/crs/Crs.js';

const forward = async (text) => crsOf(await statementOf(text)).forward([-112, 37.5]);

// From PROJ 9.1.
test.each([
  ['+proj=merc +ellps=WGS84 +a=6378137', [-12467782.969, 4483017.17]],
  ['+proj=merc +datum=WGS84 +a=6378137', [-12467782.969, 4483017.17]],
  ['+proj=merc +a=6378137', [-12467782.969, 4509031.393]],
  ['+proj=merc +R=6378137 +ellps=WGS84', [-12467782.969, 4509031.393]],
  ['+proj=merc +ellps=WGS84 +lat_ts=30', [-10806463.388, 3885659.627]],
  ['+proj=utm +zone=12 +units=us-ft +to_meter=0.3048006096', [1350419.716, 13618118.901]],
  ['+proj=utm +zone=12 +south=True', [411608.753, 14150810.943]],
])('%s', async (text, expected) => {
  expect(await forward(text)).toBeWithin(expected, 0.001);
});

// PROJ goes by +units, takes a missing +lat_2 for zero, and ignores another method's terms.
test.each([
  ['+proj=utm +zone=12 +units=us-ft +to_meter=0.3048', 'invalid-definition', /to_meter/],
  ['+proj=aea +lat_1=30 +lon_0=-96', 'invalid-definition', /lat_2/],
  ['+proj=eqdc +lat_1=30 +lon_0=-96', 'invalid-definition', /lat_2/],
  ['+proj=lcc +lat_ts=37 +lat_2=38 +lon_0=-111', 'invalid-definition', /lat_1/],
  ['+proj=lcc +lat_1=37 +lon_0=-111', 'invalid-definition', /lat_0/],
  ['+proj=utm +zone=12 +south=false', 'invalid-definition', /south/],
  ['+proj=omerc +lat_0=37 +lonc=-112 +alpha=40 +no_uoff=F', 'invalid-definition', /no_uoff/],
  ['+proj=merc +lat_1=30', 'unsupported-definition', /lat_1/],
  ['+proj=stere +lat_0=90 +lat_1=70', 'unsupported-definition', /lat_1/],
  ['+proj=merc +R=6378137 +rf=298.257223563', 'unsupported-definition', /rf/],
])('%s is refused', async (text, code, wording) => {
  await expect(forward(text)).rejects.toFailWith(code, wording);
});
