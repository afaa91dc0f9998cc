import {execFileSync} from 'node:child_process';

/** Where Debian's `proj-data` puts PROJ's files, unless PROJ_DATA says otherwise. */
export const PROJ_DATA = process.env.PROJ_DATA ?? '/usr/share/proj';

/** Rows from PROJ's copy of the EPSG dataset. Needs the `sqlite3` command. */
export function query(sql) {
  const json = execFileSync('sqlite3', ['-json', `${PROJ_DATA}/proj.db`, sql], {maxBuffer: 1e8});
  return JSON.parse(json.toString() || '[]');
}

/** Every current EPSG system that is a State Plane zone of 1983, with the zone's FIPS code. */
export function statePlaneSystems() {
  const rows = query(`
    select p.code, p.name, g.name as datum, a.uom_code as unit, c.name as conversion, c.method_code,
      e.west_lon, e.south_lat, e.east_lon, e.north_lat, e.description as area,
      ${[1, 2, 3, 4, 5, 6, 7].map((i) => `param${i}_code, param${i}_value, param${i}_uom_code`)},
      c.code as conversion_code
    from projected_crs p
    join conversion_table c on c.auth_name = 'EPSG' and c.code = p.conversion_code
    join geodetic_crs g on g.auth_name = 'EPSG' and g.code = p.geodetic_crs_code
    join axis a on a.coordinate_system_code = p.coordinate_system_code
      and a.coordinate_system_auth_name = 'EPSG' and a.coordinate_system_order = 1
    join usage u on u.object_table_name = 'projected_crs' and u.object_auth_name = 'EPSG'
      and u.object_code = p.code
    join extent e on e.auth_name = u.extent_auth_name and e.code = u.extent_code
    where p.auth_name = 'EPSG' and not p.deprecated and c.name like 'SPCS83%'
      and g.name <> 'NAD83(CORS96)'
    order by cast(p.code as integer)`);

  const zoneName = ({conversion}) =>
    conversion
      .replace(/^SPCS83 | \(.*\)$/g, '')
      .replace(/ zone$/, '')
      .replace(' & ', ' and ');
  const fipsByName = new Map(
    rows.filter(({unit}) => unit === 9001).map((row) => [zoneName(row), fipsOf(row)]),
  );
  return rows.map((row) => ({...row, zone: zoneName(row), fips: fipsByName.get(zoneName(row))}));
}

/** EPSG numbers a metric zone's conversion 10030 + FIPS code, but for those it has reissued. */
function fipsOf({conversion_code: code}) {
  const reissued = {15303: 1601, 12141: 2111, 12142: 2112, 12143: 2113};
  return String(reissued[code] ?? code - 10030).padStart(4, '0');
}
