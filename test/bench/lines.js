// A winding road at 50 and 500 km, over tiles from a server on loopback.
import {setFlagsFromString} from 'node:v8';
import {runInNewContext} from 'node:vm';
import {sendRange, startServer} from '../support/server.js';
import {makeTile} from '../support/tiff.js';
import {byTurns, mb, median, ms, time} from './support.js';

const heightAt = (x, y) => 900 + 150 * Math.sin(40 * x) * Math.cos(30 * y) + 9 * Math.sin(900 * x);

/** North-east across Montana, with a vertex every 20 m and bends of 500 m radius. */
function road(kilometers) {
  const coordinates = [[-111, 45.3]];
  for (let along = 0; along < kilometers * 1000; along += 20) {
    const [x, y] = coordinates.at(-1);
    const azimuth = 0.9 + 0.8 * Math.sin(along / 400);
    const east = Math.sin(azimuth) / Math.cos((y * Math.PI) / 180);
    coordinates.push([x + (20 * east) / 111_400, y + (20 * Math.cos(azimuth)) / 111_150]);
  }
  return {type: 'LineString', coordinates};
}

function heap() {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc');
  // Buffers that one collection finds dead are counted until the next.
  collect();
  collect();
  const {heapUsed, arrayBuffers} = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

async function loadJobs() {
  const {analyzeArea, statePlane} = await import('../../dist/core.js');
  const {runPaced} = await import('../../dist/tasks.js');
  const [{profileLine}, {splitLine}, {Centerline}, {corridorArea}] = await Promise.all(
    ['profileLine', 'splitLine', 'Centerline', 'corridorArea'].map(
      (name) => import(`../../dist/analysis/lines/${name}.js`),
    ),
  );
  const [grid, options] = [statePlane('2500'), {tolerance: 20}];
  return {
    '`profileLine`': (terrain, line) => profileLine(grid, terrain, line),
    '`splitLine`': (terrain, line) => splitLine(grid, terrain, line, options),
    'A 100 m corridor and `analyzeArea`': async (terrain, line) => {
      const area = await runPaced(corridorArea(await runPaced(Centerline.measure(line)), 100));
      return analyzeArea(grid, terrain, area, options);
    },
  };
}

export async function* lines() {
  const {openTerrain} = await import('../../dist/core.js');
  const tiles = new Map();
  const server = await startServer({
    '/': (request, response) => {
      tiles.set(request.url, tiles.get(request.url) ?? makeTile(request.url, heightAt, 256));
      return sendRange(request, response, tiles.get(request.url));
    },
  });

  /** The heap is what the open terrain and the result hold. */
  async function run(job, kilometers) {
    const line = road(kilometers);
    const terrain = await openTerrain(`${server.url}/{z}/{x}/{y}.tif`, {maxZoom: 13});
    server.sent.clear();
    const [before, results] = [heap(), []];
    const took = await time(async () => results.push(await job(terrain, line)));
    const held = heap() - before;
    results.pop();
    terrain.close();
    return [took, held, [...server.sent.values()].reduce((sum, bytes) => sum + bytes, 0)];
  }

  for (const [name, job] of Object.entries(await loadJobs())) {
    // The first run makes the tiles and warms the compiler.
    await run(job, 500);
    const runs = await byTurns(3, ...[50, 500].map((kilometers) => () => run(job, kilometers)));
    for (const [index, what] of ['time', 'heap', 'terrain read'].entries()) {
      const [short, long] = runs.map((list) => median(list.map((figures) => figures[index])));
      const [show, ratio] = [index ? mb : ms, long / short];
      yield [
        `${name}, 500 km: ${what}`,
        show(long),
        `${show(short)} at 50 km`,
        `${ratio.toFixed(1)}×`,
        '12×',
        ratio <= 12,
      ];
    }
  }
  await server.close();
}
