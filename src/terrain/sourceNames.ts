// What a terrain's sources are called. A project file finds its DEM again by this name.
import type {RasterSource, TerrainSource} from './Terrain.js';

const UNNAMED = 'The file';

/** A URL as text, with the braces of a tile template, which `URL` escapes, put back. */
export const urlText = ({href}: URL) => href.replace(/%7B([zxy])%7D/g, '{$1}');

/** An address for messages: a query or a user name may hold a secret. */
export const shortUrl = (url: string) => url.replace(/[?#].*/, '').replace(/\/\/[^/]*@/, '//');

export const hostOf = (url: string) => /\/\/(?:[^/]*@)?([^/?#]+)/.exec(url)?.[1] ?? 'this site';

export const isTemplate = (url: string) => ['{z}', '{x}', '{y}'].every((key) => url.includes(key));

export function rasterName(source: RasterSource | undefined): string {
  const url = source instanceof URL ? urlText(source) : source;
  if (typeof url !== 'string') {
    return (url as Partial<File> | undefined)?.name ?? UNNAMED;
  }
  if (isTemplate(url)) {
    return `Tiles from ${hostOf(url)}`;
  }
  return /^(data|blob):/.test(url) ? UNNAMED : shortUrl(url).replace(/.*\/(?=.)/, '');
}

/** A URL without its file's name. A file from disk does not tell its folder. */
export const folderOf = (source: RasterSource) =>
  typeof source === 'string' || source instanceof URL
    ? shortUrl(String(source)).replace(/[^/]*$/, '')
    : undefined;

/** By their endings, the first that fits. Pyramids and descriptions are `harmless`, and are not needed. */
const SIDECARS = [
  ['auxiliary', /\.aux\.xml$/],
  ['world', /\.(tfw|tiff?w|wld)$/],
  ['prj', /\.prj$/],
  ['harmless', /\.(ovr|rrd|xml|vat\.(dbf|cpg))$/],
  ['unread', /\.(aux|msk)$/],
] as const;

export type SidecarKind = (typeof SIDECARS)[number][0];

/** What a file is, if it is one that comes beside a GeoTIFF, and its lower-case name without that ending. */
export function sidecarOf(source: RasterSource): {kind: SidecarKind; stem: string} | undefined {
  const name = rasterName(source).toLowerCase();
  const [kind, ending] = SIDECARS.find(([, each]) => each.test(name)) ?? [];
  return kind && ending && {kind, stem: name.replace(ending, '')};
}

/** The names of the files beside a terrain's GeoTIFFs that bear on its heights. */
export const sidecarNames = (source: TerrainSource) =>
  [source]
    .flat()
    .filter((each) => (sidecarOf(each)?.kind ?? 'harmless') !== 'harmless')
    .map(rasterName);

export function sourceName(source: TerrainSource): string {
  const [first, ...others] = [source].flat().filter((each) => !sidecarOf(each));
  return rasterName(first) + (others.length ? ` and ${others.length} more` : '');
}

export const geoidName = (source: TerrainSource) =>
  sourceName(source).replace(UNNAMED, 'from a file');
