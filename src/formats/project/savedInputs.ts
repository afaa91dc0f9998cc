// What the user gave for the base point, as a project file has it.
import type {Control} from '../../project/Control.js';
import {HEIGHT_KINDS, type Inputs} from '../../project/Project.js';
import {datumLabel} from '../../systems/datums.js';
import type {Field} from './Field.js';
import {coordinates, flag, number, point, text, unit, zone, zoneCode} from './values.js';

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

export function inputs(field: Field): Inputs {
  return {
    name: field.get('name').maybe(text),
    basePoint: field.get('basePoint').maybe(point),
    picked: field.get('picked').maybe(flag),
    height: field.get('height').maybe((height) => ({
      value: height.get('value').number(),
      unit: unit(height.get('unit')),
      kind: height.get('kind').oneOf(HEIGHT_KINDS),
      at: height.get('at').maybe(point),
    })),
    control: field.get('control').maybe(control),
    zone: field.get('zone').maybe(zoneCode),
    is2022: field.get('is2022').maybe(flag),
    unit: field.get('unit').maybe(unit),
    datum: field.get('datum').maybe((datum) => datumLabel(datum.text())),
    baseCoordinates: field.get('baseCoordinates').maybe(coordinates),
    typedAs: field.get('typedAs').maybe(coordinates),
    converted: field.get('converted').maybe(flag),
  };
}
