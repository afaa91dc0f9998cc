import type {Area} from '../../analysis/area.js';
import type {PointFile} from '../../formats/points/PointFile.js';
import {GroundError} from '../../GroundError.js';
import {checkSize} from '../../text/decode.js';
import type {SavedProject} from '../commands/openProject.js';
import {ownArea} from '../place.js';
import {
  COMPONENTS,
  DEFAULT_RADIUS,
  DEFAULT_SETTINGS,
  RADIUS_RANGE,
  type Route,
  type SavedTerrain,
  type Settings,
} from '../Project.js';
import {Field} from './Field.js';
import {migrated} from './migrate.js';
import {inputs} from './savedInputs.js';
import {lineEnd, route} from './savedLines.js';
import {points} from './savedPoints.js';
import {choice, design} from './savedSystems.js';
import {flag, number, text, unit} from './values.js';
import {PROJECT_FORMAT, PROJECT_MEGABYTES, PROJECT_VERSION} from './writeProject.js';

interface LargeParts {
  area?: Area;
  route?: Route;
  pointFile?: PointFile;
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

function url(field: Field): string {
  return /^https?:\/\//.test(field.text()) ? field.text() : field.refuse('an http or https URL');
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
  return new Field(migrated(file.value, version));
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
  if (adopted?.kind === 'section' && !centerline) {
    file.get('route').refuse('the centerline of the sections');
  }
  const hasSystem = !!(made ?? adopted ?? given.basePoint);
  return {
    inputs: made ? {...given, basePoint: made.basePoint} : given,
    design: made,
    adopted,
    // Version 1 does not say, and its system may be in the field already.
    locked: file.get('fixed').maybe(flag) ?? hasSystem,
    area: apart.area ?? file.get('area').maybe(({value}) => ownArea(value as Area)),
    route: centerline,
    radius: file.get('radius').maybe((each) => each.number(...RADIUS_RANGE)) ?? DEFAULT_RADIUS,
    checkLine: file.get('checkLine').maybe((line) => [lineEnd(line.get(0)), lineEnd(line.get(1))]),
    points: file.get('points').maybe((each) => points(each, apart.pointFile)),
    settings: settings(file.get('settings')),
    terrain: file.get('terrain').maybe(terrain),
  };
}
