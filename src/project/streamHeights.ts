// Heights once the user has said yes to streaming. Loaded only then.
import {builtInGeoid} from '../terrain/geoids.js';
import {openGeoid} from '../terrain/openDem.js';
import {isTerrain} from '../terrain/openTerrain.js';
import {FilledTerrain} from '../terrain/stream/FilledTerrain.js';
import {StreamedGeoid} from '../terrain/stream/StreamedGeoid.js';
import type {NamedService} from '../terrain/stream/service.js';
import {StreamedTerrain} from '../terrain/stream/StreamedTerrain.js';
import type {Geoid, Terrain} from '../terrain/Terrain.js';
import type {TerrainChoice} from './Project.js';
import type {Heights} from './heights.js';

export async function streamHeights(
  {source, options}: TerrainChoice,
  service: NamedService,
  {signal, onFault}: {signal: AbortSignal; onFault: () => void},
  openOwn: (geoid: Geoid) => Promise<Terrain | undefined>,
): Promise<Heights> {
  const isHosts = source !== undefined && isTerrain(source);
  const given = isHosts ? source.geoid : await openGeoid({...options, signal}, signal);
  // A geoid that was chosen stays.
  const noaa =
    service.geoids && given === (await builtInGeoid())
      ? new StreamedGeoid(service.geoids, given, signal)
      : undefined;
  const geoid = noaa ?? given;
  const dem = await openOwn(geoid);
  const streamed = new StreamedTerrain(service, geoid, onFault);
  signal.addEventListener('abort', () => streamed.close());
  return {
    ...{dem, streamed, terrain: dem ? new FilledTerrain(dem, streamed) : streamed},
    geoid: () => Promise.resolve(geoid),
    faults: () => ({terrain: streamed.fault, geoid: noaa?.fault}),
  };
}
