import {loadPart} from '../../tasks.js';
import {NSRS2022, sameFrame} from '../datums.js';
import {publishedSystem} from '../published/publishedSystem.js';
import type {GridFamily} from './GridFamily.js';

const loadZones = () => loadPart('The published systems', import('../published/zones2022.js'));

export const STATE_PLANE_2022: GridFamily = {
  title: 'State Plane of 2022 (beta)',
  has: (code) => /^\d{6}$/.test(code),
  serves: (datum) => sameFrame(datum, NSRS2022),
  find: async (point) => (await loadZones()).zoneCodeAt(point),
  list: async () => (await loadZones()).listZoneCodes(),
  // These zones have no US survey foot.
  open: (code, {unit}) => publishedSystem(`SPCS2022:${code}`, {unit: unit === 'm' ? 'm' : 'ft'}),
};
