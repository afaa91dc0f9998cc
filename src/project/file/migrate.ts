// Brings the JSON of an earlier version's file up to the present one. Each step is from a release.
import {datumByLabel, NSRS2022, STATE_PLANE_DATUMS} from '../../systems/datums.js';
import {STATE_PLANE_2022} from '../../systems/grids/statePlane2022.js';
import {lookUpZone} from '../../systems/zones.js';
import {members} from '../../text/json.js';

/**
 * Up to version 2, the grid was always a State Plane zone. A flag said that the positions were on a
 * frame of 2022, and then any `datum`, and any zone of 1983, lay unused.
 */
function withDatum(file: Record<string, unknown>): Record<string, unknown> {
  const {is2022, zone, datum, ...inputs} = members(file.inputs);
  const isUsed = typeof zone !== 'string' || STATE_PLANE_2022.has(zone) === (is2022 === true);
  const isCode = typeof zone !== 'string' || STATE_PLANE_2022.has(zone);
  return {
    ...file,
    inputs: {
      ...inputs,
      zone: !isUsed ? undefined : isCode ? zone : lookUpZone(zone).zone.fips,
      datum:
        is2022 === true
          ? NSRS2022.label
          : typeof datum === 'string'
            ? datumByLabel(datum, STATE_PLANE_DATUMS).label
            : datum,
    },
  };
}

export const migrated = (file: unknown, version: number) =>
  version < 3 ? withDatum(members(file)) : file;
