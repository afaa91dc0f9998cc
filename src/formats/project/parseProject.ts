import type {Area} from '../../analysis/area.js';
import {HIGHEST_HEIGHT, LOWEST_HEIGHT} from '../../geodesy/checks.js';
import type {Point} from '../../geodesy/coordinates.js';
import {UNITS} from '../../geodesy/units.js';
import {GroundError} from '../../GroundError.js';
import type {SavedProject} from '../../project/commands/openProject.js';
import type {Control} from '../../project/Control.js';
import {ownArea} from '../../project/place.js';
import {
  type Choice,
  COLUMN_ROLES,
  COMPONENTS,
  DEFAULT_RADIUS,
  DEFAULT_SETTINGS,
  type Design,
  FRAMES,
  HEIGHT_KINDS,
  type Inputs,
  KIND_NAMES,
  type LineEnd,
  type PointColumn,
  type PointFile,
  type Points,
  RADIUS_RANGE,
  type Route,
  type SavedTerrain,
  type Settings,
  type SourcedHeight,
  type SurveyPoint,
  type SystemKind,
} from '../../project/Project.js';
import {sectionChoice, sectionIndex} from '../../project/sections.js';
import {CoordinateSystem} from '../../systems/CoordinateSystem.js';
import {datumLabel} from '../../systems/datums.js';
import type {ProjectionParameters} from '../../systems/parameters.js';
import {lookUpZone, type Zone} from '../../systems/zones.js';
import {members} from '../../text/json.js';
import {checkSize} from '../../text/decode.js';
import {Field} from './Field.js';
import {PROJECT_FORMAT, PROJECT_MEGABYTES, PROJECT_VERSION} from './writeProject.js';

export interface LargeParts {
  area?: Area;
  route?: Route;
  pointFile?: PointFile;
}

const text = (field: Field) => field.text();
const number = (field: Field) => field.number();
const unit = (field: Field) => field.oneOf(UNITS);
const flag = (field: Field) => field.oneOf([true, false]);
const zone = (field: Field) => lookUpZone(field.text()).zone;
const point = (field: Field): Point => [
  field.get(0).number(-180, 180),
  field.get(1).number(-90, 90),
];

const vertex = (field: Field): Point => [
  field.get(0).number(-360, 360),
  field.get(1).number(-90, 90),
];

const coordinates = (field: Field) => ({
  northing: field.get('northing').number(),
  easting: field.get('easting').number(),
});

function url(field: Field): string {
  return /^https?:\/\//.test(field.text()) ? field.text() : field.refuse('an http or https URL');
}

const extent = (field: Field) => [0, 1, 2, 3].map((index) => field.get(index).number(-360, 360));

const zoneCode = (field: Field) => (/^\d{6}$/.test(field.text()) ? field.text() : zone(field).fips);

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

function system(field: Field): CoordinateSystem {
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

function inputs(field: Field): Inputs {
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
  };
}

function height(field: Field): SourcedHeight {
  return {
    ellipsoidHeight: field.get('ellipsoidHeight').number(LOWEST_HEIGHT, HIGHEST_HEIGHT),
    ellipsoidSource: field.get('ellipsoidSource').text(),
    elevation: field.get('elevation').maybe(number),
    elevationSource: field.get('elevationSource').maybe(text),
  };
}

function design(field: Field): Design {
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

function lineEnd(field: Field): LineEnd {
  return {
    point: point(field.get('point')),
    picked: field.get('picked').maybe(flag),
    id: field.get('id').maybe(text),
    elevation: field.get('elevation').maybe(number),
    height: height(field.get('height')),
  };
}

function route(field: Field): Route {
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

function choice(field: Field): Choice {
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

function row(field: Field): SurveyPoint {
  const elevation = field.get(3).maybe(number);
  return {
    id: field.get(0).text(),
    northing: field.get(1).number(),
    easting: field.get(2).number(),
    ...(elevation !== undefined && {elevation}),
    description: field.get(4).text(),
  };
}

function pointFile(field: Field): PointFile {
  const rows = field.get('rows').list().map(row);
  const column = (each: Field): PointColumn => ({
    heading: each.get('heading').maybe(text),
    sample: each.get('sample').maybe(text),
    role: each.get('role').maybe((role) => role.oneOf(COLUMN_ROLES)),
    unit: each.get('unit').maybe((stated) => stated.oneOf([...UNITS, 'feet'] as const)),
  });
  return {
    name: field.get('name').text(),
    text: field.get('text').text(),
    columns: field.get('columns').list().map(column),
    rows: rows.length ? rows : field.get('rows').refuse('a list of points'),
    problems: field.get('problems').list().map(text),
  };
}

function points(field: Field, file = pointFile(field)): Points {
  const frame = field.get('frame').oneOf(FRAMES);
  return {
    file,
    frame,
    unit: unit(field.get('unit')),
    system: frame === 'geographic' ? undefined : system(field.get('system')),
    convertedTo: field.get('convertedTo').maybe(system),
  };
}

function settings(field: Field): Settings {
  const read = {
    tolerance: field.get('tolerance').maybe((each) => each.number(Number.MIN_VALUE)),
    opacity: field.get('opacity').maybe((each) => each.number(0, 1)),
    component: field.get('component').maybe((each) => each.oneOf(COMPONENTS)),
  };
  const given = Object.entries(read).filter(([, value]) => value !== undefined);
  return {...DEFAULT_SETTINGS, ...Object.fromEntries(given)};
}

function terrain(field: Field): SavedTerrain {
  const options = field.get('options');
  return {
    name: field.get('name').text(),
    urls: field.get('urls').maybe((urls) => urls.list().map(url)),
    sidecars: field.get('sidecars').maybe((names) => names.list().map(text)),
    geoidFile: field.get('geoidFile').maybe(text),
    options: {
      heightUnit: options.get('heightUnit').maybe(unit),
      heights: options
        .get('heights')
        .maybe((each) => each.oneOf(['orthometric', 'ellipsoidal'] as const)),
      geoid: options
        .get('geoid')
        .maybe((each) => (typeof each.value === 'number' ? each.value : url(each))),
      noData: options.get('noData').maybe(number),
      crs: options.get('crs').maybe(text),
      maxZoom: options.get('maxZoom').maybe(number),
    },
  };
}

function parse(json: string): Field {
  checkSize(String(json).length, PROJECT_MEGABYTES, 'a project file');
  const refuse = (cause?: unknown) =>
    new GroundError(
      'invalid-project',
      'This is not an ol-ground project file, or it is cut short. Open a project file that ol-ground exported.',
      {cause},
    );
  let file;
  try {
    file = new Field(JSON.parse(json.trim()));
  } catch (cause) {
    throw refuse(cause);
  }
  if (file.get('format').value !== PROJECT_FORMAT) {
    throw refuse();
  }
  const version = file.get('version').number(1);
  if (version > PROJECT_VERSION) {
    throw new GroundError(
      'newer-project',
      `This project file is version ${version}, from a newer ol-ground; this one reads version ${PROJECT_VERSION}. Update ol-ground to open it.`,
    );
  }
  return file;
}

/**
 * Saved systems come back exactly as they were saved. Nothing is computed again. `apart` gives the
 * large parts of a project that was written without them.
 */
export function parseProject(json: string, apart: LargeParts = {}): SavedProject {
  const file = parse(json);
  const given = inputs(file.get('inputs'));
  const made = file.get('design').maybe(design);
  const adopted = file.get('adopted').maybe(choice);
  const centerline = apart.route ?? file.get('route').maybe(route);
  if (adopted?.sections && !centerline) {
    file.get('route').refuse('the centerline of the sections');
  }
  const hasSystem = !!(made ?? adopted ?? given.basePoint);
  return {
    inputs: made ? {...given, basePoint: made.basePoint} : given,
    design: made,
    adopted,
    // Version 1 does not say, and its system may be in the field already.
    fixed: file.get('fixed').maybe(flag) ?? hasSystem,
    area: apart.area ?? file.get('area').maybe(({value}) => ownArea(value as Area)),
    route: centerline,
    radius: file.get('radius').maybe((each) => each.number(...RADIUS_RANGE)) ?? DEFAULT_RADIUS,
    checkLine: file.get('checkLine').maybe((line) => [lineEnd(line.get(0)), lineEnd(line.get(1))]),
    points: file.get('points').maybe((each) => points(each, apart.pointFile)),
    settings: settings(file.get('settings')),
    terrain: file.get('terrain').maybe(terrain),
  };
}
