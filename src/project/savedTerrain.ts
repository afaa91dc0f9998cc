// A terrain as a project file knows it, by names and addresses, and the way back from those.
import {isTerrain} from '../terrain/openTerrain.js';
import {geoidName, sidecarNames, sourceName, urlText} from '../terrain/sourceNames.js';
import type {TerrainOptions} from '../terrain/Terrain.js';
import {sameKeys} from './figures/Memo.js';
import type {Project, SavedTerrain, TerrainChoice} from './Project.js';

function webUrl(source: unknown, base: string | undefined): string | undefined {
  const isUrl = (typeof source === 'string' || source instanceof URL) && URL.canParse(source, base);
  const url = isUrl ? urlText(new URL(source, base)) : '';
  return url.startsWith('http') ? url : undefined;
}

export function nameOf({source}: TerrainChoice): string {
  return source === undefined ? '' : isTerrain(source) ? source.info.name : sourceName(source);
}

const sidecarsOf = ({source}: TerrainChoice) =>
  source === undefined || isTerrain(source) ? [] : sidecarNames(source);

function geoidFileOf({options: {geoid}}: TerrainChoice): string | undefined {
  return typeof geoid === 'object' && !(geoid instanceof URL) ? geoidName(geoid) : undefined;
}

/** The host's own source is not the user's to save. Relative URLs are resolved against `base`. */
export function saveTerrain(
  choice: TerrainChoice,
  host: TerrainChoice,
  base?: string,
): SavedTerrain {
  const {source, options} = choice;
  const sources = source === host.source ? [undefined] : [source].flat();
  const urls = sources.map((each) => webUrl(each, base));
  const {heightUnit, heights, geoid, noData, crs, maxZoom} = options;
  return {
    name: nameOf(choice),
    urls: urls.every((url) => url !== undefined) ? urls : undefined,
    sidecars: sidecarsOf(choice).length ? sidecarsOf(choice) : undefined,
    geoidFile: geoidFileOf(choice),
    options: {
      ...{heightUnit, heights, noData, crs, maxZoom},
      geoid: typeof geoid === 'number' ? geoid : webUrl(geoid, base),
    },
  };
}

/** The files of a saved terrain that another does not have. */
export function missingFiles(saved: SavedTerrain | undefined, choice: TerrainChoice): string[] {
  return [
    saved?.name !== nameOf(choice) && !saved?.urls && saved?.name,
    ...(saved?.sidecars ?? []).filter((name) => !saved?.urls && !sidecarsOf(choice).includes(name)),
    saved?.geoidFile !== geoidFileOf(choice) && saved?.geoidFile,
  ].filter((name): name is string => !!name);
}

const flatten = ({source, options}: TerrainChoice) => {
  const {heightUnit, heights, noData, crs, maxZoom, geoid} = options;
  return [source, [heightUnit, heights, noData, crs, maxZoom], geoid].flat() as unknown[];
};

/** Whether two choices give the same heights, so that one opening serves both. */
export function isSameTerrain(a: TerrainChoice, b: TerrainChoice): boolean {
  return sameKeys(flatten(a), flatten(b));
}

/**
 * A saved terrain, from its URLs or from the files that are at hand. Where its DEM is not to be
 * had, the first of those at hand stays open, but with the saved geoid: another job's would be wrong here.
 * A project that was saved with no terrain at all has the `usualGeoid`.
 */
export function restoreTerrain(
  saved: SavedTerrain | undefined,
  atHand: TerrainChoice[],
  usualGeoid?: TerrainOptions['geoid'],
): Pick<Project, 'terrain' | 'awaited'> {
  const dem = saved?.urls
    ? {source: saved.urls}
    : atHand.find((each) => nameOf(each) === saved?.name);
  const file = saved?.geoidFile && atHand.find((each) => geoidFileOf(each) === saved.geoidFile);
  const geoid = file ? file.options.geoid : saved ? saved.options.geoid : usualGeoid;
  const {source, options} = saved && dem ? {...dem, options: saved.options} : atHand[0];
  const wanted = {source, options: {...options, geoid}};
  const terrain = atHand.find((each) => isSameTerrain(each, wanted)) ?? wanted;
  return {terrain, awaited: missingFiles(saved, terrain).length ? saved : undefined};
}
