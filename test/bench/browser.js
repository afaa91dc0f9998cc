// Benchmarks in a real browser, each scene on a fresh page with nothing cached.
import {statSync} from 'node:fs';
import {launchBrowser} from '../support/browser.js';
import {projectPath} from '../support/fixtures.js';
import {blankPage, startServer} from '../support/server.js';
import {FOLDER, largeDem, mb, median, ms} from './support.js';

const DEMO = '/site/jacksboro.tif';
const ONE_DEGREE = [-85, 36, -84, 37];
const large = (side = 10_812) => `/bench/${largeDem(side)}`;

async function withPage(use) {
  const server = await startServer({
    '/site/blank.html': blankPage,
    '/site/': projectPath('build/demo'),
    '/bench/': FOLDER,
  });
  // Without a GPU, WebGL needs this flag.
  const browser = await launchBrowser(['--enable-unsafe-swiftshader']);
  try {
    const page = await browser.newPage({viewport: {width: 1280, height: 800}});
    await page.goto(`${server.url}/site/blank.html`);
    await page.addScriptTag({path: projectPath('test/bench/scenes.js')});
    // OpenLayers' full build leaves geotiff.js to the page. Loading it is not counted against it.
    await page.addScriptTag({path: projectPath('node_modules/geotiff/dist-browser/geotiff.js')});
    // A browser is busy for a while after it starts.
    await page.waitForTimeout(1000);
    const client = await page.context().newCDPSession(page);
    return await use({
      server,
      play: (scene, ...args) =>
        page.evaluate(([name, rest]) => window.scenes[name](...rest), [scene, args]),
      /** Typed arrays are counted too. */
      async heap() {
        await client.send('HeapProfiler.collectGarbage');
        await page.waitForTimeout(200);
        const {usedSize, backingStorageSize = 0} = await client.send('Runtime.getHeapUsage');
        return usedSize + backingStorageSize;
      },
    });
  } finally {
    await Promise.all([browser.close(), server.close()]);
  }
}

const play = (...args) => withPage((page) => page.play(...args));

/** Runs some measurements by turns, so that the machine's moods fall on all alike. */
async function byTurns(rounds, ...measures) {
  const results = measures.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, measure] of measures.entries()) {
      results[index].push(await measure());
    }
  }
  return results;
}

export async function* drag() {
  const [runs, bare] = await byTurns(
    3,
    () => play('drag', DEMO),
    () => play('bareDrag'),
  );
  const [ours, theirs] = [median(runs.map(({rate}) => rate)), median(bare)];
  const reads = Math.max(...runs.map((run) => run.reads));
  const isMet = ours >= 0.9 * theirs && !reads && runs.every(({isLive}) => isLive);
  yield [
    'Dragging, with panel and statistics',
    `${ours.toFixed(1)} frames/s, ${reads} DEM reads`,
    `${theirs.toFixed(1)} frames/s`,
    `${((100 * ours) / theirs).toFixed(0)}%`,
    '90%, no read',
    isMet,
  ];
}

export async function* first() {
  for (const [name, url, extent] of [
    ["the demo's DEM", DEMO, [-84.41, 36.16, -84.08, 36.44]],
    ['a USGS-sized DEM', large(), ONE_DEGREE],
  ]) {
    const [ours, theirs] = (
      await byTurns(
        5,
        () => play('heatMap', url, extent),
        () => play('webGlTile', url, extent),
      )
    ).map(median);
    yield [
      `First heat map of ${name}`,
      ms(ours),
      ms(theirs),
      `${(ours / theirs).toFixed(2)}× the time`,
      '1×',
      ours <= theirs,
    ];
  }
}

export async function* scaling() {
  const measure = (url, scene) => () =>
    withPage(async (page) => ({
      time: await page.play(scene, url, ONE_DEGREE),
      heap: await page.heap(),
      sent: page.server.sent.get(url),
    }));
  const runs = await byTurns(5, measure(large(), 'heatMap'), measure(large(3420), 'heatMap'));
  for (const [key, format] of [
    ['time', ms],
    ['heap', mb],
  ]) {
    const [big, small] = runs.map((list) => median(list.map((run) => run[key])));
    yield [
      `First view with ten times the cells: ${key}`,
      format(big),
      format(small),
      `${(big / small).toFixed(2)}×`,
      '1.5×',
      big <= 1.5 * small,
    ];
  }
  const {sent, heap} = await measure(large(), 'firstWidget')();
  const {size} = statSync(`${FOLDER}/${largeDem(10_812)}`);
  yield [
    `The whole widget's first view of ${mb(size)}`,
    `${mb(sent)} sent, ${mb(heap)} heap`,
    '',
    '',
    '15 MB, 300 MB',
    sent <= 15e6 && heap < 300e6,
  ];
}

export async function* tasks() {
  const {points, fit} = await play('pointsAndFit', DEMO);
  for (const [name, longest] of [
    ['panning and zooming over the USGS-sized DEM', await play('panAndZoom', large())],
    ['opening 100 000 points', points],
    ['filling the comparison', fit],
  ]) {
    yield [
      `Longest task, ${name}`,
      longest ? ms(longest) : 'none over 50 ms',
      '',
      '',
      '50 ms',
      !longest,
    ];
  }
}

export async function* memory() {
  for (const [name, kind, count] of [
    ['base points', 'points', 1000],
    ['DEM swaps', 'swaps', 50],
  ]) {
    const [before, after] = await withPage(async (page) => {
      await page.play('repeat', kind, DEMO, 0, 10);
      const early = await page.heap();
      await page.play('repeat', kind, DEMO, 10, count);
      return [early, await page.heap()];
    });
    yield [
      `Heap after ${count} ${name}`,
      mb(after),
      `${mb(before)} after 10`,
      `${mb(after - before)} more`,
      '10 MB',
      after - before < 10e6,
    ];
  }
}
