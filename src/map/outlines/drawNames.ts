import type {Point} from '../../geodesy/coordinates.js';
import {type County, countyContains, countyLabel} from '../../places/counties.js';
import type {Place} from '../../places/towns.js';
import type {Zone} from '../../systems/zones.js';
import type {Steps} from '../../tasks.js';
import type {Inks} from './inks.js';
import {Labels, type Lettering} from './Labels.js';
import {regionsOf, titlePlaces} from './regions.js';
import type {Sheet} from './Sheet.js';

export interface Names {
  counties: readonly County[];
  /** The county or the town at or near the middle of the view. */
  nearest: {name: string; isTown: boolean} | undefined;
  /** The most populous first. */
  towns: readonly Place[];
  zoneAt: (point: Point) => Zone | undefined;
}

/** In meters to the pixel: the coarsest views that name counties, zones, and anything. */
const COUNTY_SCALE = 450;
const ZONE_SCALE = 2600;
const NAME_SCALE = 16_000;

/** A view finer than this always names a county. */
const SITE_SCALE = 100;

/** In a close view, this many towns are named before the counties and zones, and the rest after. */
const LEADING_TOWNS = 10;

/** The fewest people of a town that is named. An empty view takes smaller towns than a full one. */
function leastPopulation(meters: number, named: number): number {
  return (meters / 11) ** 1.9 / (named < 25 ? 20 : 1);
}

function townLettering({population}: Place, meters: number, color: string): Lettering {
  const isLarge = population > 60_000 && meters < ZONE_SCALE;
  return {size: isLarge ? 12 : 11, style: isLarge ? '600' : '', color, margin: 22};
}

/** Names the towns that have room, up to a number, and takes them off the list. Gives how many. */
function* nameTowns(labels: Labels, sheet: Sheet, towns: Place[], color: string, most: number) {
  let [index, named] = [0, 0];
  for (; index < towns.length && named < most; index++) {
    const town = towns[index];
    if (town.population < leastPopulation(sheet.meters, named)) {
      break;
    }
    for (const shift of sheet.shiftsOf(town.point)) {
      const pixel = sheet.toPixel([town.point[0] + shift, town.point[1]]);
      named += Number(
        labels.writeBeside(town.name, pixel, townLettering(town, sheet.meters, color)),
      );
      yield;
    }
    if (index % 500 === 0) {
      yield;
    }
  }
  towns.splice(0, index);
  return named;
}

interface Regions<Key> {
  keyAt: (point: Point) => Key | undefined;
  /** It is also given how many regions are in view. */
  nameOf: (key: Key, count: number) => string;
  /** Whether the largest is named even if its name spills over its edges. */
  isNeeded: boolean;
}

/** Names the regions whose names fit inside them. Gives how many. */
function* nameRegions<Key>(
  labels: Labels,
  sheet: Sheet,
  {keyAt, nameOf, isNeeded}: Regions<Key>,
  lettering: Lettering,
): Steps<number> {
  const regions = yield* regionsOf(sheet, keyAt);
  let named = 0;
  for (const [index, {key, pixels}] of regions.entries()) {
    const text = nameOf(key, regions.length);
    const half = labels.widthOf(text, lettering) / 2;
    let isNamed = false;
    for (const spread of isNeeded && !index ? [1, 0] : [1]) {
      for (const [x, y] of pixels) {
        const corners = [-1, 1].flatMap((u) =>
          [-1, 1].map((v) => [x + spread * u * half, y + spread * v * 7]),
        );
        isNamed ||=
          corners.every((at) => keyAt(sheet.toPoint(at)) === key) &&
          labels.writeAt(text, [x, y], lettering);
        yield;
      }
    }
    named += Number(isNamed);
  }
  return named;
}

/** Writes the names of towns, counties, states and zones. Says whether a town's is among them. */
export function* drawNames(
  context: CanvasRenderingContext2D,
  sheet: Sheet,
  {counties, nearest, towns, zoneAt}: Names,
  inks: Inks,
): Steps<boolean> {
  const {meters} = sheet;
  if (meters > NAME_SCALE) {
    return false;
  }
  const labels = new Labels(context, sheet, inks.halo);
  const areas = {size: 11, style: 'italic', color: inks.areaName, margin: 4};
  const inView = counties.filter(({extent}) => sheet.shiftsOf(extent).length);
  const countyAt = (point: Point) => inView.find((county) => countyContains(county, point));
  const isClose = meters < COUNTY_SCALE;
  const waiting = [...towns];
  let named = yield* nameTowns(
    labels,
    sheet,
    waiting,
    inks.townName,
    isClose ? LEADING_TOWNS : Infinity,
  );

  if (isClose) {
    const nameOf = (county: County, count: number) =>
      count < 8 ? countyLabel(county) : county.name;
    const isNeeded = meters < SITE_SCALE || !named;
    const count = yield* nameRegions(labels, sheet, {keyAt: countyAt, nameOf, isNeeded}, areas);
    // There is no county abroad, nor on the small islands and spits that the outlines leave out.
    if (!count && isNeeded && nearest) {
      const title = `Near ${nearest.name}`;
      const isWritten = titlePlaces(sheet).some((at) => labels.writeAt(title, at, areas));
      named += Number(isWritten && nearest.isTown);
    }
  }
  if (meters < ZONE_SCALE) {
    const nameOf = ({name, fips}: Zone) => `${name} (${fips})`;
    yield* nameRegions(
      labels,
      sheet,
      {keyAt: zoneAt, nameOf, isNeeded: true},
      {...areas, color: inks.zoneName},
    );
  } else {
    const keyAt = (point: Point) => countyAt(point)?.state;
    yield* nameRegions(labels, sheet, {keyAt, nameOf: ({name}) => name, isNeeded: false}, areas);
  }
  if (isClose) {
    named += yield* nameTowns(labels, sheet, waiting, inks.townName, Infinity);
  }
  return named > 0;
}
