// A project file's systems, with the heights that they were made for.
import {HIGHEST_HEIGHT, LOWEST_HEIGHT} from '../../geodesy/checks.js';
import {
  type Choice,
  type Design,
  KIND_NAMES,
  type SourcedHeight,
  type SystemKind,
} from '../../project/Project.js';
import {sectionChoice, sectionIndex} from '../../project/sections.js';
import {CoordinateSystem} from '../../systems/CoordinateSystem.js';
import type {ProjectionParameters} from '../../systems/parameters.js';
import type {Zone} from '../../systems/zones.js';
import {members} from '../../text/json.js';
import type {Field} from './Field.js';
import {coordinates, number, point, text, unit, zone, zoneCode} from './values.js';

const extent = (field: Field) => [0, 1, 2, 3].map((index) => field.get(index).number(-360, 360));

function anyZone(field: Field): Zone {
  return typeof field.value === 'string'
    ? zone(field)
    : {
        fips: zoneCode(field.get('fips')),
        name: field.get('name').text(),
        abbreviation: field.get('abbreviation').text(),
        unit: unit(field.get('unit')),
        extent: extent(field.get('extent')),
      };
}

export function system(field: Field): CoordinateSystem {
  return new CoordinateSystem({
    name: field.get('name').text(),
    unit: unit(field.get('unit')),
    datum: field.get('datum').text(),
    // The constructor checks these.
    parameters: members(field.get('parameters').value) as unknown as ProjectionParameters,
    zone: field.get('zone').maybe(anyZone),
    published: {code: field.get('code').maybe(text), extent: field.get('extent').maybe(extent)},
    basePoint: field.get('basePoint').maybe(point),
    warnings: field
      .get('warnings')
      .maybe((list) =>
        list
          .list()
          .map((each) => ({code: each.get('code').text(), message: each.get('message').text()})),
      ),
  });
}

export function height(field: Field): SourcedHeight {
  return {
    ellipsoidHeight: field.get('ellipsoidHeight').number(LOWEST_HEIGHT, HIGHEST_HEIGHT),
    ellipsoidSource: field.get('ellipsoidSource').text(),
    elevation: field.get('elevation').maybe(number),
    elevationSource: field.get('elevationSource').maybe(text),
  };
}

export function design(field: Field): Design {
  const grid = system(field.get('grid'));
  if (!grid.zone) {
    field.get('grid').get('zone').refuse('a zone');
  }
  return {
    basePoint: point(field.get('basePoint')),
    height: height(field.get('height')),
    grid,
    ground: system(field.get('ground')),
  };
}

export function choice(field: Field): Choice {
  const chosen = {
    kind: field.get('kind').oneOf(Object.keys(KIND_NAMES) as SystemKind[]),
    system: system(field.get('system')),
  };
  if (chosen.kind === 'section') {
    const sections = field
      .get('sections')
      .list()
      .map((each) => ({
        from: each.get('from').number(0),
        to: each.get('to').number(0),
        system: system(each.get('system')),
        height: height(each.get('height')),
      }));
    const index = sectionIndex({...chosen, sections});
    return index < 0
      ? field.get('system').refuse('one of the sections')
      : sectionChoice(sections, index);
  }
  return {
    ...chosen,
    surface: field.get('surface').maybe((surface) => ({
      factor: surface.get('factor').number(0.9, 1.1),
      direction: surface.get('direction').oneOf(['multiply', 'divide'] as const),
      ...coordinates(surface),
    })),
  };
}
