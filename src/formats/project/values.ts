// The small values that every part of a project file is made of.
import type {Point} from '../../geodesy/coordinates.js';
import {UNITS} from '../../geodesy/units.js';
import {lookUpZone} from '../../systems/zones.js';
import type {Field} from './Field.js';

export const text = (field: Field) => field.text();
export const number = (field: Field) => field.number();
export const unit = (field: Field) => field.oneOf(UNITS);
export const flag = (field: Field) => field.oneOf([true, false]);
export const zone = (field: Field) => lookUpZone(field.text()).zone;
export const point = (field: Field): Point => [
  field.get(0).number(-180, 180),
  field.get(1).number(-90, 90),
];

export const coordinates = (field: Field) => ({
  northing: field.get('northing').number(),
  easting: field.get('easting').number(),
});

/** A zone of 2022 has six digits, and is not in the table that `zone` looks in. */
export const zoneCode = (field: Field) =>
  /^\d{6}$/.test(field.text()) ? field.text() : zone(field).fips;
