// Loads what a view shows, and no more: the tables of the United States, those of the world, or both.
import type {Extent} from '../../geodesy/coordinates.js';
import {roughDistance} from '../../geodesy/sphere.js';
import {countyAt, countyLabel, listCounties} from '../../places/counties.js';
import {loadOutlines, type Outlines} from '../../places/outlines.js';
import {listTowns, type Place} from '../../places/towns.js';
import {loadZoneFinder} from '../../systems/findZone.js';
import {loadPart} from '../../tasks.js';
import type {Names} from './drawNames.js';
import type {Sheet} from './Sheet.js';

type Contents = Names & {outlines: Outlines};

/** In meters to the pixel: the coarsest view that shows other countries in detail. */
const WORLD_SCALE = 6000;

/** A view with no name in it names a place within this many meters. */
const NEAR = 60_000;

/** Around the United States and its territories. */
const HOME: readonly Extent[] = [
  [-125, 24, -66, 50],
  [172, 51, 231, 72],
  [-161, 18, -154, 23],
  [-68, 17, -64, 19],
  [144, 13, 147, 21],
  [-172, -15, -168, -11],
];

const NOTHING: Contents = {
  outlines: {
    home: [],
    coast: [],
    state: [],
    county: [],
    zone: [],
    abroad: [],
    shore: [],
    border: [],
    seam: [],
  },
  counties: [],
  nearest: undefined,
  towns: [],
  zoneAt: () => undefined,
};

/** It has the rest of the world too, but coarser the farther that is. */
async function loadHome({middle}: Sheet): Promise<Contents> {
  const [outlines, counties, towns, zoneAt, county] = await Promise.all([
    loadOutlines(),
    listCounties(),
    listTowns(),
    loadZoneFinder(),
    countyAt(middle, NEAR),
  ]);
  const nearest = county && {name: countyLabel(county), isTown: false};
  return {outlines, counties, towns, zoneAt, nearest};
}

function nearestTown(towns: readonly Place[], {middle}: Sheet): Names['nearest'] {
  let nearest: Place | undefined;
  let least = NEAR;
  for (const town of towns) {
    const meters = roughDistance(middle, town.point);
    if (meters < least) {
      [nearest, least] = [town, meters];
    }
  }
  return nearest && {name: nearest.name, isTown: true};
}

export async function loadContents(sheet: Sheet): Promise<Contents> {
  const isInView = (extent: Extent) => sheet.shiftsOf(extent).length > 0;
  const isWide = sheet.meters > WORLD_SCALE;
  const home = isWide || HOME.some(isInView) ? await loadHome(sheet) : NOTHING;
  if (isWide || home.zoneAt(sheet.middle)) {
    return home;
  }
  const {loadWorld} = await loadPart('The map of other countries', import('../../places/world.js'));
  const {towns, ...outlines} = await loadWorld(isInView);
  return {
    ...home,
    outlines: {...home.outlines, ...outlines},
    towns: [...home.towns, ...towns].sort((a, b) => b.population - a.population),
    nearest: nearestTown(towns, sheet) ?? home.nearest,
  };
}
