// Writes docs/pictures, from the demo as it is. Run `npm run build:demo` first.
import {launchBrowser} from '../test/support/browser.js';
import {box, projectPath} from '../test/support/fixtures.js';
import {OPUS} from '../test/support/ngsReports.js';
import {
  changesSystem,
  choose,
  compare,
  download,
  fill,
  go,
  openFile,
  press,
  preview,
  settled,
} from '../test/support/pages.js';
import {startServer} from '../test/support/server.js';

async function drawArea(page) {
  await go(page, 'Area');
  await openFile(page, 'Open area', 'area.json', JSON.stringify(box(-84.34, 36.23, -84.15, 36.38)));
  await page.getByRole('button', {name: 'Use a circle'}).waitFor();
}

/** Each brings a fresh demo to what its picture shows. */
const SCENES = {
  widget() {},
  opus: (page) => changesSystem(page, () => openFile(page, 'NGS report…', 'opus.txt', OPUS)),
  async choose(page) {
    await drawArea(page);
    await compare(page);
  },
  async given(page) {
    await go(page, 'Choose', 'A system you');
    await fill(page, {'Published factor': '1.00008'});
    await changesSystem(page, () => press(page, 'Use this factor'));
    await page.getByRole('button', {name: 'Use this factor'}).scrollIntoViewIfNeeded();
  },
  async corridor(page) {
    const line = {
      type: 'LineString',
      coordinates: [
        [-84.33, 36.19],
        [-84.22, 36.3],
        [-84.11, 36.4],
      ],
    };
    await go(page, 'Area');
    await openFile(page, 'Open centerline…', 'road.json', JSON.stringify(line));
    await page.getByRole('slider').waitFor();
    await go(page, 'Choose');
    await preview(page, /^3 sections/);
    await changesSystem(page, () => press(page, 'Adopt'));
    await go(page, 'Area');
    await page.getByText('Adds up to').scrollIntoViewIfNeeded();
    await page.getByRole('slider').hover();
  },
  async export(page) {
    await press(page, 'Export');
    await choose(page, 'Which program?', 'trimble');
  },
  async sheet(page) {
    const html = await download(page, 'Export', 'Download Key-in sheet');
    await page.setViewportSize({width: 780, height: 880});
    await page.goto('about:blank');
    await page.setContent(String(html));
  },
};

const server = await startServer({'/': projectPath('build/demo')});
const browser = await launchBrowser();
for (const [name, play] of Object.entries(SCENES)) {
  const page = await browser.newPage({viewport: {width: 1280, height: 860}});
  await page.goto(server.url);
  await settled(page);
  await play(page);
  if (page.url().startsWith(server.url)) {
    await settled(page);
    await page.waitForTimeout(1000);
  }
  await page.screenshot({path: projectPath(`docs/pictures/${name}.jpg`), quality: 78});
  await page.close();
}
await Promise.all([browser.close(), server.close()]);
