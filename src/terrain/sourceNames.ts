// What a terrain's sources are called. A project file finds its DEM again by this name.
import type {RasterSource, TerrainSource} from './Terrain.js';

const UNNAMED = 'The file';

/** A URL as text, with the braces of a tile template, which `URL` escapes, put back. */
export const urlText = ({href}: URL) => href.replace(/%7B([zxy])%7D/g, '{$1}');

/** An address for messages: a query or a user name may hold a secret. */
export const shortUrl = (url: string) => url.replace(/[?#].*/, '').replace(/\/\/[^/]*@/, '//');

export const isTemplate = (url: string) => ['{z}', '{x}', '{y}'].every((key) => url.includes(key));

export function rasterName(source: RasterSource | undefined): string {
  const url = source instanceof URL ? urlText(source) : source;
  if (typeof url !== 'string') {
    return (url as Partial<File> | undefined)?.name ?? UNNAMED;
  }
  if (isTemplate(url)) {
    return `Tiles from ${/\/\/([^/]+)/.exec(shortUrl(url))?.[1] ?? 'this site'}`;
  }
  return /^(data|blob):/.test(url) ? UNNAMED : shortUrl(url).replace(/.*\/(?=.)/, '');
}

export function sourceName(source: TerrainSource): string {
  const [first, ...others] = [source].flat();
  return rasterName(first) + (others.length ? ` and ${others.length} more` : '');
}

export const geoidName = (source: TerrainSource) =>
  sourceName(source).replace(UNNAMED, 'from a file');
