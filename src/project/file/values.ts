// The small values that every part of a project file is made of.
import type {Point} from '../../geodesy/coordinates.js';
import {UNITS} from '../../geodesy/units.js';
import {lookUpZone} from '../../systems/zones.js';
import type {Field} from './Field.js';
import {savedWord} from './writeProject.js';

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

/** One of some words, as the file spells it. */
export function word<Word extends string>(field: Field, words: readonly Word[]): Word {
  const spelled = words.map(savedWord);
  return words[spelled.indexOf(field.oneOf(spelled))];
}
