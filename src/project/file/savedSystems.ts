// A project file's systems, with the heights that they were made for.
import {HIGHEST_HEIGHT, LOWEST_HEIGHT} from '../../geodesy/checks.js';
import {CoordinateSystem} from '../../systems/CoordinateSystem.js';
import {datumLabeled} from '../../systems/datumNames.js';
import type {ProjectionParameters} from '../../systems/parameters.js';
import type {Zone} from '../../systems/zones.js';
import {members} from '../../text/json.js';
import {
  type Choice,
  type ProjectSection,
  sectionIndex,
  type SurfaceFactor,
  type SystemKind,
} from '../Choice.js';
import type {Design, SourcedHeight} from '../Project.js';
import {sectionChoice} from '../sections.js';
import type {Field} from './Field.js';
import {coordinates, number, point, text, unit, word, zone} from './values.js';

const extent = (field: Field) => [0, 1, 2, 3].map((index) => field.get(index).number(-360, 360));

function anyZone(field: Field): Zone {
  return typeof field.value === 'string'
    ? zone(field)
    : {
        fips: field.get('fips').text(),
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
    datum: datumLabeled(field.get('datum').text()),
    // The constructor checks these.
    parameters: members(field.get('parameters').value) as unknown as ProjectionParameters,
    zone: field.get('zone').maybe(anyZone),
    code: field.get('code').maybe(text),
    extent: field.get('extent').maybe(extent),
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
  return {
    basePoint: point(field.get('basePoint')),
    height: height(field.get('height')),
    grid: system(field.get('grid')),
    ground: system(field.get('ground')),
  };
}

const KINDS: readonly SystemKind[] = [
  'grid',
  'ground',
  'best-scale',
  'best-fit',
  'surface',
  'section',
  'imported',
  'published',
  'utm',
];

const section = (field: Field): ProjectSection => ({
  from: field.get('from').number(0),
  to: field.get('to').number(0),
  system: system(field.get('system')),
  height: height(field.get('height')),
});

const surface = (field: Field): SurfaceFactor => ({
  factor: field.get('factor').number(0.9, 1.1),
  direction: field.get('direction').oneOf(['multiply', 'divide'] as const),
  ...coordinates(field),
});

export function choice(field: Field): Choice {
  const [kind, own] = [word(field.get('kind'), KINDS), system(field.get('system'))];
  if (kind === 'section') {
    const sections = field.get('sections').list().map(section);
    const index = sectionIndex({kind, system: own, sections});
    return index < 0
      ? field.get('system').refuse('one of the sections')
      : sectionChoice(sections, index);
  }
  return kind === 'surface'
    ? {kind, system: own, surface: field.get('surface').maybe(surface)}
    : {kind, system: own};
}
