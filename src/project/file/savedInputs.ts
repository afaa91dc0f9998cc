// What the user gave for the base point, as a project file has it.
import type {Control} from '../../formats/control/Control.js';
import {datumLabeled} from '../../systems/datumNames.js';
import {HEIGHT_KINDS, type Inputs, type Origin} from '../Project.js';
import type {Field} from './Field.js';
import {system} from './savedSystems.js';
import {coordinates, flag, number, point, text, unit, zone} from './values.js';

function control(field: Field): Control {
  return {
    name: field.get('name').text(),
    point: point(field.get('point')),
    ellipsoidHeight: field.get('ellipsoidHeight').maybe(number),
    elevation: field.get('elevation').maybe(number),
    datum: field.get('datum').text(),
    zone: field.get('zone').maybe(zone)?.fips,
    source: field.get('source').text(),
    epoch: field.get('epoch').maybe(number),
    notes: field.get('notes').list().map(text),
    stated: field.get('stated').maybe((stated) => ({
      zone: zone(stated.get('zone')).fips,
      ...coordinates(stated),
      combinedFactor: stated.get('combinedFactor').maybe(number),
    })),
  };
}

function origin(field: Field): Origin | undefined {
  const report = field.get('control').maybe(control);
  const typed = field.get('typedAs').maybe(coordinates);
  if (report) {
    return {kind: 'report', control: report};
  }
  if (typed ?? field.get('converted').maybe(flag)) {
    return {kind: 'grid', typed};
  }
  return field.get('picked').maybe(flag) ? {kind: 'map'} : undefined;
}

export function inputs(field: Field): Inputs {
  return {
    name: field.get('name').maybe(text),
    basePoint: field.get('basePoint').maybe(point),
    origin: origin(field),
    height: field.get('height').maybe((height) => ({
      value: height.get('value').number(),
      unit: unit(height.get('unit')),
      kind: height.get('kind').oneOf(HEIGHT_KINDS),
      at: height.get('at').maybe(point),
    })),
    grid: field.get('grid').maybe(system) ?? field.get('zone').maybe(text),
    unit: field.get('unit').maybe(unit),
    datum: field.get('datum').maybe((datum) => datumLabeled(datum.text())),
    baseCoordinates: field.get('baseCoordinates').maybe(coordinates),
  };
}
