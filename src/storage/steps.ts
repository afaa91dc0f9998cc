// A step of the history as it is stored: a project file, with its large parts kept apart by number,
// since many steps share them.
import type {Area} from '../analysis/area.js';
import type {PointFile} from '../formats/points/PointFile.js';
import {parseProject} from '../project/file/parseProject.js';
import {writeProject} from '../project/file/writeProject.js';
import type {Step} from '../project/History.js';
import type {Project, Route, TerrainChoice} from '../project/Project.js';
import {isSameTerrain, restoreTerrain, saveTerrain} from '../project/savedTerrain.js';

export interface StoredStep {
  label: string;
  json: string;
  /** The terrain that is open, as a project file that holds nothing else. It may not be the awaited one. */
  terrain: string;
  area?: number;
  route?: number;
  pointFile?: number;
  dem: number[];
  geoid: number[];
}

const NO_FILE: PointFile = {name: '', text: '', columns: [], rows: [], problems: []};

const blobsIn = (source: unknown) => [source].flat().filter((each) => each instanceof Blob);

/** The files from the user's disk that a project reads. */
export function filesOf({terrain: {source, options}}: Project, host: TerrainChoice) {
  return {
    dem: source === host.source ? [] : blobsIn(source),
    geoid: options.geoid === host.options.geoid ? [] : blobsIn(options.geoid),
  };
}

export function storeStep(
  {project, label}: Step,
  host: TerrainChoice,
  numberOf: (part: object) => number,
): StoredStep {
  const {area, route, points, awaited, radius, settings} = project;
  const {dem, geoid} = filesOf(project, host);
  const terrain = saveTerrain(project.terrain, host, document.baseURI);
  const emptied = points && {...points, file: NO_FILE};
  return {
    label,
    json: writeProject({
      ...project,
      terrain: awaited,
      area: undefined,
      route: undefined,
      points: emptied,
    }),
    terrain: writeProject({inputs: {}, locked: false, radius, settings, terrain}),
    area: area && numberOf(area),
    route: route && numberOf(route),
    pointFile: points && numberOf(points.file),
    dem: dem.map(numberOf),
    geoid: geoid.map(numberOf),
  };
}

/** `atHand` gains each terrain that is made, so that steps which had the same one share it again. */
export function restoreStep(
  stored: StoredStep,
  parts: Map<number, object>,
  atHand: TerrainChoice[],
): Step {
  const part = (number: number | undefined) => parts.get(number ?? NaN);
  const files = (numbers: number[]) => {
    const blobs = blobsIn(numbers.map(part));
    return blobs.length && blobs.length === numbers.length ? blobs : undefined;
  };
  const {terrain: awaited, ...project} = parseProject(stored.json, {
    area: part(stored.area) as Area | undefined,
    route: part(stored.route) as Route | undefined,
    pointFile: part(stored.pointFile) as PointFile | undefined,
  });
  const own = {source: files(stored.dem), options: {geoid: files(stored.geoid)}};
  const [host] = atHand;
  // Two files can have one name, so a step's own files come first, and another step's never serve.
  const found = restoreTerrain(parseProject(stored.terrain).terrain, [own, host]);
  const terrain = atHand.find((each) => isSameTerrain(each, found.terrain)) ?? found.terrain;
  atHand.push(terrain);
  return {label: stored.label, project: {...project, terrain, awaited: awaited ?? found.awaited}};
}
