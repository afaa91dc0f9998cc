// Benchmarks in a real browser, each scene on a fresh page with nothing cached.
import {readFileSync, statSync} from 'node:fs';
import {basename} from 'node:path';
import {setTimeout} from 'node:timers/promises';
import {gzipSync} from 'node:zlib';
import {launchBrowser} from '../support/browser.js';
import {projectPath} from '../support/fixtures.js';
import {blankPage, sendRange, startServer} from '../support/server.js';
import {byTurns, FOLDER, largeDem, mb, median, ms} from './support.js';

const DEMO = '/site/jacksboro.tif';
const ONE_DEGREE = [-85, 36, -84, 37];
const large = (side = 10_812) => `/bench/${largeDem(side)}`;

/** Every answer comes 100 ms late, and may be cached, as from a bucket. */
async function slowly(request, response) {
  await setTimeout(100);
  const file = `${FOLDER}/${basename(request.url)}`;
  return sendRange(request, response, file, {'Cache-Control': 'max-age=3600', ETag: '"1"'});
}

async function withPage(use, deviceScaleFactor = 1) {
  const server = await startServer({
    '/site/blank.html': blankPage,
    '/site/': projectPath('build/demo'),
    '/bench/': FOLDER,
    '/slow/': slowly,
  });
  // Without a GPU, WebGL needs this flag.
  const browser = await launchBrowser(['--enable-unsafe-swiftshader']);
  try {
    const page = await browser.newPage({viewport: {width: 1280, height: 800}, deviceScaleFactor});
    await page.goto(`${server.url}/site/blank.html`);
    await page.addScriptTag({path: projectPath('test/bench/scenes.js')});
    // OpenLayers' full build leaves geotiff.js to the page. Loading it is not counted against it.
    await page.addScriptTag({path: projectPath('node_modules/geotiff/dist-browser/geotiff.js')});
    // A browser is busy for a while after it starts.
    await page.waitForTimeout(1000);
    const client = await page.context().newCDPSession(page);
    return await use({
      server,
      page,
      /** The milliseconds that the page's main thread has been busy. */
      async busy() {
        await client.send('Performance.enable');
        const {metrics} = await client.send('Performance.getMetrics');
        return 1000 * metrics.find(({name}) => name === 'TaskDuration').value;
      },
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

const FRAMES = 240;

const dragOf = (scene, pixelRatio) => () =>
  withPage(async (page) => {
    await page.play(scene, DEMO);
    await page.play('frames', 60);
    const before = await page.busy();
    const result = await page.play('frames', FRAMES);
    return {...result, busy: ((await page.busy()) - before) / FRAMES};
  }, pixelRatio);

export async function* drag() {
  for (const pixelRatio of [1, 2]) {
    const both = await byTurns(3, dragOf('drag', pixelRatio), dragOf('bareDrag', pixelRatio));
    const medians = (key) => both.map((runs) => median(runs.map((run) => run[key])));
    const isLive = both[0].every((run) => run.isLive);
    const [busy, bareBusy] = medians('busy');
    yield [
      `Main thread for a frame of a drag, pixel ratio ${pixelRatio}`,
      ms(busy),
      ms(bareBusy),
      `${(busy / bareBusy).toFixed(2)}× the time`,
      '2×',
      isLive && busy <= 2 * bareBusy,
    ];
    if (pixelRatio === 1) {
      const [ours, theirs] = medians('rate');
      const reads = Math.max(...both[0].map((run) => run.reads));
      yield [
        'Dragging, with panel and statistics',
        `${ours.toFixed(1)} frames/s, ${reads} DEM reads`,
        `${theirs.toFixed(1)} frames/s`,
        `${((100 * ours) / theirs).toFixed(0)}%`,
        '90%, no read',
        isLive && ours >= 0.9 * theirs && !reads,
      ];
    }
  }
}

export async function* download() {
  const bytes = await withPage(async ({page, server}) => {
    await page.goto(`${server.url}/site/examples/script-tag.html`);
    await page.getByText('Click the terrain').waitFor();
    await page.waitForTimeout(1000);
    await page.mouse.click(450, 400);
    await page.getByText(/^[\d.]+%$/).waitFor();
    await page.waitForTimeout(1000);
    return [...new Set(server.requests)]
      .filter((path) => path.includes('ol-ground'))
      .map((path) => gzipSync(readFileSync(path.replace('/site', projectPath('build/demo')))))
      .reduce((sum, {length}) => sum + length, 0);
  });
  yield [
    "Our downloads until the script-tag example's first heat map, gzipped",
    `${(bytes / 1000).toFixed(1)} kB`,
    '',
    '',
    '250 kB',
    bytes <= 250_000,
  ];
}

export async function* first() {
  for (const [name, url, extent, mark] of [
    ["the demo's DEM", DEMO, [-84.41, 36.16, -84.08, 36.44], 1],
    ['a USGS-sized DEM', large(), ONE_DEGREE, 1],
    ['the same, with 100 ms of latency', `/slow/${largeDem(10_812)}`, ONE_DEGREE, 0.5],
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
      `${mark}×`,
      ours <= mark * theirs,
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
