import {NAD83_PA11, STATE_PLANE_DATUMS} from '../datums.js';
import {findZone} from '../findZone.js';
import {statePlane} from '../statePlane.js';
import {listZones} from '../zones.js';
import type {GridFamily} from './GridFamily.js';

export const STATE_PLANE_1983: GridFamily = {
  title: 'State Plane',
  has: (code) => listZones().some(({fips}) => fips === code),
  serves: (datum) => STATE_PLANE_DATUMS.includes(datum),
  find: async (point) => (await findZone(point))?.fips,
  list: () =>
    Promise.resolve(
      listZones()
        .map(({fips, name}) => ({code: fips, name: `${name} (${fips})`}))
        .sort((a, b) => a.name.localeCompare(b.name, 'en', {numeric: true})),
    ),
  open(code, {unit, datum}) {
    // The realization of 2011 stands for each zone's own, so that a zone on another plate can be chosen.
    const label = datum && this.serves(datum) && datum !== NAD83_PA11 ? datum.label : undefined;
    return Promise.resolve(statePlane(code, {unit, datum: label}));
  },
};
