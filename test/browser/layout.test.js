/* global axe */
import {projectPath} from '../support/fixtures.js';
import {
  asked,
  changesSystem,
  choose,
  colorsAt,
  compare,
  fill,
  go,
  openFile,
  press,
  preview,
  savedProject,
  usePages,
} from '../support/pages.js';

const site = usePages();
const PHONE = {viewport: {width: 390, height: 844}, hasTouch: true, isMobile: true};
const SCREENS = [
  ['a desktop', {}],
  ['a desktop, in the dark', {colorScheme: 'dark'}],
  ['a phone', PHONE],
  ['a phone, in the dark', {...PHONE, colorScheme: 'dark'}],
];

/** What runs out of the panel sideways, and the lists whose chosen text is wider than they are. */
const clipped = (page) =>
  page.evaluate(() => {
    const context = document.createElement('canvas').getContext('2d');
    const isCut = (list) => {
      context.font = getComputedStyle(list).font || `${getComputedStyle(list).fontSize} system-ui`;
      return context.measureText(list.selectedOptions[0].text).width > list.clientWidth - 24;
    };
    const boxes = [
      ...document.querySelectorAll('html, .ol-ground-head, .ol-ground-body, .ol-ground-step'),
    ];
    return [
      ...boxes.filter((box) => box.scrollWidth > box.clientWidth).map(({className}) => className),
      ...[...document.querySelectorAll('.ol-ground select')].filter(isCut).map(({value}) => value),
    ];
  });

async function accessibilityFindings(page) {
  const {violations} = await page.evaluate(() => axe.run());
  return violations
    .filter(({impact}) => ['serious', 'critical'].includes(impact))
    .map(({id, nodes}) => [id, nodes[0].html]);
}

test.each(SCREENS)(
  'on %s, every step fits and has no serious axe-core finding',
  async (_, options) => {
    const page = await site.demo(options);
    await page.addScriptTag({path: projectPath('node_modules/axe-core/axe.min.js')});
    // With the panel at full length, so that no part of it is out of axe's sight.
    await page.setViewportSize({width: page.viewportSize().width, height: 2600});
    if (options.isMobile) {
      await press(page, 'Panel');
    }
    const states = [
      async () => {
        await go(page, 'Place', 'Terrain and geoid');
        await go(page, 'Place', 'Name, ground');
        await choose(page, 'Unit', 'ft');
        await fill(page, {Latitude: '99'});
        await press(page, 'Apply');
        const error = await page.locator('form .ol-ground-error').boundingBox();
        expect(error.width).toBeGreaterThan(300);
      },
      () => go(page, 'Area'),
      async () => (
        await compare(page),
        await go(page, 'Choose', 'A system you'),
        preview(page, 'Best fit')
      ),
      async () => {
        await go(page, 'Check', 'Points');
        await go(page, 'Check', 'Check line');
        await openFile(
          page,
          'Open points',
          'a.txt',
          '1,720000,2485000,30,A long description of a point\n2,x,1,2',
        );
        await page.getByText('Line 2').waitFor();
      },
      () => go(page, 'Export'),
      async () => (await press(page, 'Download Esri .prj'), asked(page)),
    ];
    for (const reach of states) {
      await reach();
      expect([await accessibilityFindings(page), await clipped(page)]).toEqual([[], []]);
    }
  },
);

test('at 1280×800 the whole card is in sight, with warnings, however far a step is scrolled', async () => {
  const page = await site.demo();
  await changesSystem(page, () => choose(page, 'Grid', '1602'));
  await fill(page, {Height: '536'});
  await changesSystem(page, () => press(page, 'Apply'));
  await page.getByText('feet taken for meters').waitFor();
  await go(page, 'Place', 'Terrain and geoid');
  await page.getByRole('button', {name: 'Close DEM'}).scrollIntoViewIfNeeded();
  const {y, height} = await page.locator('.ol-ground-result').boundingBox();
  expect(await page.locator('.ol-ground-result .ol-ground-warning').count()).toBe(2);
  expect([
    await page.locator('.ol-ground-body').evaluate((body) => body.scrollHeight - body.clientHeight),
    y + height < 650,
  ]).toEqual([0, true]);
});

test.each([20, 12.5, 1000, 0.25])(
  "the legend's labels stay apart at ±%d ppm",
  async (tolerance) => {
    const page = await site.demo(PHONE);
    await page.evaluate((ppm) => window.ground.setTolerance(ppm), tolerance);
    const boxes = await page
      .locator('.ol-ground-scale span span')
      .evaluateAll((all) => all.map((each) => each.getBoundingClientRect().toJSON()));
    const touching = boxes.filter((a) =>
      boxes.some((b) => a !== b && a.top === b.top && a.left <= b.left && a.right + 2 > b.left),
    );
    expect([boxes.length, touching]).toEqual([8, []]);
  },
);

test('on a phone, the sheet gets out of the way of drawing, and comes back', async () => {
  const page = await site.demo(PHONE);
  await press(page, 'Panel');
  await go(page, 'Area');
  await press(page, 'Draw the project area');
  await page.locator('.ol-ground-panel').waitFor({state: 'hidden'});
  for (const corner of [
    [100, 250],
    [300, 250],
    [200, 700],
  ]) {
    await page.waitForTimeout(300);
    await page.touchscreen.tap(...corner);
  }
  await page.getByRole('button', {name: 'Finish'}).tap();
  await page.getByRole('button', {name: 'Use a circle'}).waitFor();
  expect((await savedProject(page)).area.coordinates[0][0]).toHaveLength(4);
});

test('in the dark, neither the map nor the histogram is light', async () => {
  const page = await site.demo({colorScheme: 'dark'});
  await go(page, 'Area');
  const {x, y} = await page.locator('.ol-ground-histogram svg').boundingBox();
  const colors = await colorsAt(page, [
    [70, 300],
    [x + 8, y + 8],
  ]);
  expect(colors).toEqual([
    expect.stringMatching(/^#([0-3].){3}$/),
    expect.stringMatching(/^#([0-3].){3}$/),
  ]);
});
