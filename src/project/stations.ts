// A centerline's stations as the user reads them. Inside, a station is meters from its start.
import type {Centerline} from '../analysis/lines/Centerline.js';
import {Stationing} from '../analysis/lines/Stationing.js';
import {formatStation} from '../geodesy/stations.js';
import {METERS_PER_UNIT, type Unit, UNIT_NAMES} from '../geodesy/units.js';
import type {Route} from './Project.js';

export interface Stations {
  unit: Unit;
  text(this: void, station: number): string;
  /** A sentence on what they are measured on. */
  basis: string;
}

export const stationUnit = ({plan}: Route, unit: Unit) => plan?.unit ?? unit;

/** In the unit of the stations. */
export const startOf = ({plan, start}: Route, unit: Unit) =>
  plan ? plan.internal[0] : start / METERS_PER_UNIT[unit];

/** The plans' equations keep their places and their stations ahead. */
export function startingAt(route: Route, value: number, unit: Unit): Route {
  const {plan} = route;
  if (!plan) {
    return {...route, start: value * METERS_PER_UNIT[unit]};
  }
  const shift = value - plan.internal[0];
  const equations = plan.equations.map((each) => ({...each, internal: each.internal + shift}));
  return {
    ...route,
    plan: {...plan, equations, internal: plan.internal.map((each) => each + shift)},
  };
}

export function stationsOf(route: Route, centerline: Centerline, projectUnit: Unit): Stations {
  const {plan, start} = route;
  const unit = stationUnit(route, projectUnit);
  const basis = `Stations are in ${UNIT_NAMES[unit]}, measured on`;
  if (!plan) {
    const text = (station: number) =>
      formatStation((start + station) / METERS_PER_UNIT[unit], unit);
    return {unit, text, basis: `${basis} the ellipsoid.`};
  }
  const stationing = new Stationing(centerline, plan);
  const hasRegions = plan.equations.length > 0;
  return {
    unit,
    text(station) {
      const {value, region} = stationing.toPlan(station);
      return formatStation(value, unit) + (hasRegions ? ` R${region}` : '');
    },
    basis: `${basis} the file's own grid${hasRegions ? ', in regions that its equations set apart' : ''}.`,
  };
}
