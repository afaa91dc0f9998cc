// A project file's check line and centerline.
import type {Point} from '../../geodesy/coordinates.js';
import type {LineEnd, Route} from '../Project.js';
import type {Field} from './Field.js';
import {height} from './savedSystems.js';
import {flag, number, point, text, unit} from './values.js';

const vertex = (field: Field): Point => [
  field.get(0).number(-360, 360),
  field.get(1).number(-90, 90),
];

export function lineEnd(field: Field): LineEnd {
  return {
    point: point(field.get('point')),
    picked: field.get('picked').maybe(flag),
    id: field.get('id').maybe(text),
    elevation: field.get('elevation').maybe(number),
    height: height(field.get('height')),
  };
}

export function route(field: Field): Route {
  const coordinates = field.get('line').get('coordinates').list().map(vertex);
  const plan = field.get('plan').maybe((each) => ({
    unit: unit(each.get('unit')),
    internal: each.get('internal').list().map(number),
    equations: each
      .get('equations')
      .list()
      .map((equation) => ({
        internal: number(equation.get('internal')),
        ahead: number(equation.get('ahead')),
        isFalling: flag(equation.get('isFalling')),
      })),
  }));
  if (plan && plan.internal.length !== coordinates.length) {
    field.get('plan').get('internal').refuse('a station for each vertex');
  }
  return {
    name: field.get('name').maybe(text),
    line: {type: 'LineString', coordinates},
    width: field.get('width').number(0),
    start: field.get('start').number(),
    plan,
  };
}
