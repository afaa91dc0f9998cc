import {GroundError} from '../../GroundError.js';
import {hostOf} from '../sourceNames.js';
import type {TerrainOptions} from '../Terrain.js';

/** Where the widget offers to stream heights from. */
export interface StreamService {
  /** A `{z}/{x}/{y}` template of GeoTIFF tiles, or the URL of one large GeoTIFF. */
  url: string;
  /** What the offer calls it. By default its host. */
  name?: string;
  /** HTML for the map's attribution, which is shown while the terrain is on screen. */
  attribution?: string;
  terrainOptions?: Omit<TerrainOptions, 'geoid' | 'signal' | 'onProgress'>;
  /** The folder that has NOAA's geoids and EGM2008 under PROJ-data's names, or false for the built-in geoid. */
  geoids?: string | false;
}

/** @internal */
export type NamedService = StreamService & {name: string; geoids: string | false};

const AWS_TERRAIN_TILES: StreamService = {
  // Only this form of the host's name allows cross-origin reads.
  url: 'https://elevation-tiles-prod.s3.amazonaws.com/geotiff/{z}/{x}/{y}.tif',
  name: 'AWS Terrain Tiles',
  attribution:
    '<a href="https://github.com/tilezen/joerd/blob/master/docs/attribution.md">Terrain Tiles</a>: Mapzen, USGS, NOAA and others',
  terrainOptions: {heightUnit: 'm'},
};

const PROJ_CDN = 'https://cdn.proj.org/';

/**
 * A checked copy, with its defaults.
 * @internal
 */
export function namedService(service = AWS_TERRAIN_TILES): NamedService {
  if (typeof service?.url !== 'string') {
    throw new GroundError('invalid-option', 'The stream option must be false, or have a url.');
  }
  return {
    ...service,
    name: service.name ?? hostOf(service.url),
    geoids: service.geoids ?? PROJ_CDN,
  };
}

/**
 * A yes holds for the hosts that the offer named, and for no others.
 * @internal
 */
export const serviceKey = ({url, geoids}: NamedService) =>
  ['stream', hostOf(url), geoids && hostOf(geoids)].filter(Boolean).join(' ');
