// The towns, counties, states and zones, as entries to search.
import {type Extent, extentContains, type Point, wrapLongitude} from '../../geodesy/coordinates.js';
import {boundsOf} from '../../geodesy/rings.js';
import {roughDistance} from '../../geodesy/sphere.js';
import {type County, countyLabel, listCounties} from '../../places/counties.js';
import {lazyTable} from '../../places/packed.js';
import {type State, STATES} from '../../places/states.js';
import {listTowns, type Town} from '../../places/towns.js';
import type {CoordinateSystem} from '../../systems/CoordinateSystem.js';
import {loadZoneFinder} from '../../systems/findZone.js';
import type {PublishedZone} from '../../systems/published/catalog.js';
import {loadCatalog} from '../../systems/published/publishedSystem.js';
import {listZones, type Zone} from '../../systems/zones.js';
import {inSteps, pause, type Steps} from '../../tasks.js';
import type {Match} from './Match.js';
import {type Entry, entryOf} from './rank.js';

/** Only the few matches that are shown are worked out. */
type PlaceEntry = Entry<() => Match | Promise<Match>>;

/** A county weighs this share of its towns' people, so that a city comes before its county. */
const COUNTY_SHARE = 0.2;
const ZONE_WEIGHT = 100_000;

/** Many are named for a county or a town, which comes first. */
const PUBLISHED_WEIGHT = 50;

const OTHER_NAMES: Record<string, string[]> = {
  'New York, NY': ['New York City', 'NYC'],
  'The Bronx, NY': ['Bronx'],
};

function middleOf([west, south, east, north]: Extent): Point {
  return [wrapLongitude((west + east) / 2), (south + north) / 2];
}

function nearestFirst(places: readonly {point: Point}[], to: Point): Point[] {
  return places
    .map(({point}) => ({point, gap: roughDistance(point, to)}))
    .sort((a, b) => a.gap - b.gap)
    .map(({point}) => point);
}

function townEntry({name, county, point, population}: Town): PlaceEntry {
  const label = `${name}, ${county.state.postal}`;
  const names = [name, ...(OTHER_NAMES[label] ?? [])];
  const match = (): Match => ({kind: 'town', label, detail: county.name, point});
  return entryOf(match, {names, states: [county.state], weight: population, point});
}

function countyEntry(county: County, people: number): PlaceEntry {
  const {name, state, point, extent} = county;
  const match = (): Match => ({
    kind: 'county',
    label: countyLabel(county),
    detail: state.name,
    point,
    extent,
  });
  // People say "County" of a parish or a borough too, and "Borough" of a "City and Borough".
  const short = name.replace(/ (?:Parish|(?:City and )?Borough|Census Area|Municip\w+)$/, '');
  const names = short === name ? [name] : [name, `${short} County`, name.replace('City and ', '')];
  return entryOf(match, {names, states: [state], weight: COUNTY_SHARE * people, point});
}

function stateEntry(state: State, counties: readonly County[], weight: number): PlaceEntry {
  // Alaska's extent runs on past 180°.
  const middle = counties.some(({extent}) => extent[2] > 180) ? 180 : 0;
  const extent = boundsOf(
    counties.flatMap(({extent: [west, south, east, north]}) => [
      [wrapLongitude(west, middle), south],
      [wrapLongitude(east, middle), north],
    ]),
  );
  const [point] = nearestFirst(counties, middleOf(extent));
  const detail = state.fips > '56' ? 'Territory' : state.postal === 'DC' ? 'District' : 'State';
  const match = (): Match => ({kind: 'state', label: state.name, detail, point, extent});
  // A state is not in itself: "New York, NY" is the city.
  return entryOf(match, {names: [state.name], codes: [state.postal], states: [], weight, point});
}

/** The middle of a zone's extent may be at sea or in the next zone, so its point is a town's. */
export async function zoneMatch(zone: Zone): Promise<Match> {
  const {name, fips, extent} = zone;
  const [towns, zoneAt] = await Promise.all([listTowns(), loadZoneFinder()]);
  await pause();
  const middle = middleOf(extent);
  const around = nearestFirst(
    towns.filter(({point}) => extentContains(extent, point)),
    middle,
  );
  // Niihau has no town, and three zones of Kentucky and Louisiana lie under others.
  const point = around.slice(0, 50).find((each) => zoneAt(each) === zone) ?? middle;
  return {kind: 'zone', label: name, detail: `State Plane zone ${fips}`, point, extent, zone: fips};
}

function zoneEntry(zone: Zone): PlaceEntry {
  const {name, fips, abbreviation, extent} = zone;
  const postals = abbreviation === 'PRVI' ? ['PR', 'VI'] : [abbreviation.slice(0, 2)];

  return entryOf(() => zoneMatch(zone), {
    names: [name, name.replace(' zone', ''), `${name} zone`],
    codes: [fips, abbreviation],
    states: STATES.filter(({postal}) => postals.includes(postal)),
    weight: ZONE_WEIGHT,
    point: middleOf(extent),
  });
}

export function publishedMatch(
  {name, code = '', extent = []}: Pick<CoordinateSystem, 'name' | 'code' | 'extent'>,
  isBeta: boolean,
): Match {
  const detail = `Published zone ${code}${isBeta ? ', beta' : ''}`;
  return {kind: 'published', label: name, detail, point: middleOf(extent), extent, zone: code};
}

function publishedEntry(zone: PublishedZone): PlaceEntry {
  const {name, shortName, abbreviation, stateFips, extent} = zone;
  return entryOf(() => publishedMatch(zone, zone.isBeta), {
    names: [shortName, name],
    codes: abbreviation ? [abbreviation] : [],
    states: STATES.filter(({fips}) => fips === stateFips),
    weight: PUBLISHED_WEIGHT * (zone.isBeta ? 1 : 2),
    point: middleOf(extent),
  });
}

function* index([towns, counties, {listPublished}]: [
  readonly Town[],
  readonly County[],
  Awaited<ReturnType<typeof loadCatalog>>,
]): Steps<readonly PlaceEntry[]> {
  const entries: PlaceEntry[] = [];
  const people = new Map<County | State, number>();
  const peopleOf = (place: County | State) => people.get(place) ?? 1;
  yield* inSteps(towns, (town) => {
    entries.push(townEntry(town));
    for (const place of [town.county, town.county.state]) {
      people.set(place, peopleOf(place) + town.population);
    }
  });
  yield* inSteps(counties, (county) => entries.push(countyEntry(county, peopleOf(county))));
  yield* inSteps(STATES, (state) => {
    const own = counties.filter((county) => county.state === state);
    entries.push(stateEntry(state, own, peopleOf(state)));
  });
  yield* inSteps(listPublished(), (zone) => entries.push(publishedEntry(zone)));
  return entries.concat(listZones().map(zoneEntry));
}

export const loadGazetteer = lazyTable(
  () => Promise.all([listTowns(), listCounties(), loadCatalog()]),
  index,
);
