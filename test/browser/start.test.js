// From an empty page to a system, anywhere: the search, the offer of terrain, and NGS's reports.
/* global axe, ol, olGround */
import {readDefinition} from '../../src/core.js';
import {projectPath} from '../support/fixtures.js';
import {DATASHEET, OPUS, XML} from '../support/ngsReports.js';
import {
  asked,
  card,
  cells,
  changesSystem,
  clickMap,
  download,
  drawn,
  fill,
  go,
  openFile,
  press,
  savedProject,
  settled,
  shown,
  systemOf,
  usePages,
} from '../support/pages.js';
import {GEOID_HOST, redirectServices, serviceRoutes, TILE_HOST} from '../support/services.js';

const state = {};
const site = usePages(serviceRoutes(state));

beforeEach(() => {
  state.elevation = (x, y) => 1100 + 150 * Math.sin(40 * x) * Math.cos(50 * y);
  site.server.requests.length = 0;
});

const demo = (options) => site.demo(options, (page) => redirectServices(page, site.server));
const abroad = () => site.server.requests.filter((path) => !path.startsWith('/site/'));
const box = (page) => page.getByRole('combobox', {name: 'Search'});
const offer = (page) => page.getByRole('group', {name: 'Terrain offer'});
const basePoint = (page) => page.evaluate(() => window.ground.getBasePoint());

const credits = async (page) => (await drawn(page), page.locator('.ol-attribution').innerText());

async function search(page, text) {
  await box(page).fill(text);
  await box(page).press('Enter');
}

/** As the browser does it, into whatever has the focus. */
const paste = (page, text) =>
  page.evaluate((content) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', content);
    const init = {clipboardData, bubbles: true, cancelable: true};
    document.activeElement.dispatchEvent(new ClipboardEvent('paste', init));
  }, text);

describe('a job in Bend, Oregon', () => {
  test.each([
    ['a desktop', {}],
    ['a phone', {viewport: {width: 390, height: 844}, hasTouch: true, isMobile: true}],
  ])('takes a search and three presses, on %s', async (_, device) => {
    const page = await demo(device);
    expect(await credits(page)).toMatch(/Tennessee DEM/);
    await search(page, 'Bend, OR');
    await offer(page).waitFor();
    expect(await offer(page).innerText()).toMatch(/AWS Terrain Tiles.*cdn\.proj\.org/);
    expect(await card(page)).not.toMatch(/Tennessee|%/);
    expect(await credits(page)).toMatch(/GeoNames/);
    expect(await credits(page)).not.toMatch(/Tennessee|Mapzen/);
    expect(abroad()).toEqual([]);

    await changesSystem(page, () => press(page, 'Stream terrain'));
    expect(await card(page)).toMatch(
      /Oregon South at ground.*Unlocked.*\d+% of the area.*Over AWS/,
    );
    expect(await credits(page)).toMatch(/Mapzen/);
    const system = readDefinition(String(await download(page, 'Export', 'Download Esri .prj')));
    // GeoNames has Bend at 44.05817 N, 121.31531 W.
    const point = await basePoint(page);
    expect(point).toBeWithin([-121.31531, 44.05817], 0.002);
    expect(system.unit).toBe('ft');
    expect(system.factorsAt(point, state.elevation(...point) - 20).ppm).toBeWithin(0, 0.05);
    expect((await savedProject(page)).inputs.picked).toBe(true);
  });

  test('the yes is remembered, and can be taken back', async () => {
    const page = await demo();
    await search(page, 'Bend, OR');
    await changesSystem(page, () => press(page, 'Stream terrain'));
    await page.reload();
    await settled(page);
    await changesSystem(page, () => search(page, 'Dawson County, MT'));
    expect(await card(page)).toMatch(/Montana at ground.*\d+% of the area/);

    await go(page, 'Place', 'Terrain and geoid');
    await page.getByLabel('Stream terrain where').uncheck();
    await page.getByText('is the elevation at which it holds').waitFor();
    await drawn(page);
    site.server.requests.length = 0;
    await page.reload();
    await settled(page);
    expect([abroad(), await offer(page).count()]).toEqual([[], 0]);
  });

  test("another's link does not say yes", async () => {
    const first = await demo();
    await search(first, 'Bend, OR');
    await changesSystem(first, () => press(first, 'Stream terrain'));
    const [json, system] = [JSON.stringify(await savedProject(first)), await systemOf(first)];
    await first.close();
    site.server.requests.length = 0;
    const second = await demo();
    await changesSystem(second, () =>
      second.evaluate((text) => window.ground.openProject(text), json),
    );
    await offer(second).waitFor();
    expect([abroad(), await systemOf(second)]).toEqual([[], system]);
  });

  test('after a no, a typed height gives the band of elevations, and no share', async () => {
    const page = await demo();
    await search(page, 'Bend, OR');
    await press(page, 'No thanks');
    await fill(page, {Height: '3600'});
    await changesSystem(page, () => press(page, 'Apply'));
    // 20 ppm of the Earth's radius is 418 ft.
    expect(await card(page)).toMatch(/318\d to 401\d ft is the elevation/);
    await page.mouse.move(400, 200);
    await page.getByText('Holds at elevation').waitFor();
    expect((await savedProject(page)).inputs.picked).toBe(true);
    expect([abroad(), await offer(page).count()]).toEqual([[], 0]);
  });
});

test('a click beside the DEM is offered terrain, and then lands', async () => {
  const page = await demo();
  expect(await offer(page).count()).toBe(0);
  await clickMap(page, [20, 400]);
  await press(page, 'Stream terrain');
  await page.waitForFunction(() => window.ground.getBasePoint()[0] < -84.42);
  await go(page, 'Check');
  expect(await shown(page, 'Elevation')).toMatch(/AWS Terrain Tiles/);
});

describe('the search box', () => {
  test('is a combobox that the keyboard works', async () => {
    const page = await demo();
    await box(page).pressSequentially('Springfield');
    const options = page.getByRole('option');
    await options
      .nth(2)
      .getByText(/^Springfield/)
      .waitFor();
    await page.addScriptTag({path: projectPath('node_modules/axe-core/axe.min.js')});
    expect((await page.evaluate(() => axe.run('.ol-ground-search'))).violations).toEqual([]);
    await box(page).press('ArrowDown');
    const second = page.locator('.ol-ground-search [role=option]').nth(1);
    expect(await box(page).getAttribute('aria-activedescendant')).toBe(
      await second.getAttribute('id'),
    );
    const label = await second.locator('span').innerText();
    await box(page).press('Enter');
    await page.getByText(`${label} is `).waitFor();
    expect(await box(page).getAttribute('aria-expanded')).toBe('false');
  });

  test('a position is as good as typed, and a town then moves only the map', async () => {
    const page = await demo();
    await changesSystem(page, () => search(page, `36°15'00"N 84°15'00"W`));
    expect(await basePoint(page)).toEqual([-84.25, 36.25]);
    expect(await card(page)).toContain('Locked');
    for (const text of ['St. George, Utah', 'Utah South']) {
      await search(page, text);
      await page.getByText(/^This is (St. George|Saint George|Utah South)/).waitFor();
      await press(page, 'Dismiss');
      expect(await page.evaluate(() => window.map.getView().getCenter()[0])).toBeLessThan(-12e6);
    }
    expect(await basePoint(page)).toEqual([-84.25, 36.25]);
  });

  test('an unknown name goes nowhere, and a position without its minus sign is asked about', async () => {
    const page = await demo();
    const before = await basePoint(page);
    await search(page, 'Qqqqzzzz');
    await page
      .getByRole('search')
      .getByText(/Nothing has that name/)
      .waitFor();
    await search(page, '36.25, 84.25');
    await page.getByRole('alertdialog').getByText(/minus/).waitFor();
    expect(await basePoint(page)).toEqual(before);
    await changesSystem(page, () => press(page, 'West'));
    expect(await basePoint(page)).toEqual([-84.25, 36.25]);
  });
});

describe('an NGS report', () => {
  test('that is pasted sets the base point, is checked, and is named on the sheet', async () => {
    const page = await demo();
    await fill(page, {Height: '99'});
    await changesSystem(page, () => paste(page, OPUS));
    expect(await card(page)).toMatch(/California.* 5 at ground.*Locked/);
    await page
      .locator('.ol-ground-step')
      .getByText(/combined factor agree with the report/)
      .waitFor();
    await go(page, 'Check');
    // The report's own figures, in US survey feet.
    expect(Number((await cells(page, 'Northing'))[1])).toBeWithin(2035086.048, 0.004);
    expect(Number((await cells(page, 'Combined factor'))[1])).toBeWithin(0.99992931, 1e-8);
    expect(await shown(page, 'Elevation')).toMatch(/^89.016 US ft\s+NGS report/);
    expect(await shown(page, 'Ellipsoid height')).toMatch(/^-30.098 US ft\s+NGS report/);

    await page.reload();
    await settled(page);
    const sheet = String(await download(page, 'Export', 'Download Key-in sheet'));
    expect(sheet).toMatch(/from NGS OPUS-RS solution of vndp.*NAD83\(2011\).*agree/);
    expect(sheet + JSON.stringify(await savedProject(page))).not.toContain('@example');
    expect(abroad()).toEqual([]);
  });

  test('is no longer named once the base point moves', async () => {
    const page = await demo();
    await changesSystem(page, () => openFile(page, 'NGS report…', 'opus.xml', XML));
    await clickMap(page, [400, 300]);
    await changesSystem(page, () => press(page, 'Change it'));
    const sheet = String(await download(page, 'Export', 'Download Key-in sheet'));
    expect(sheet).not.toMatch(/NGS report|OPUS/);
    expect(sheet).toMatch(/The height was typed for a point/);
  });

  test('vouches for no other height than its own', async () => {
    const page = await demo();
    await changesSystem(page, () => paste(page, OPUS));
    await fill(page, {Height: '27.132'});
    await press(page, 'Apply');
    await changesSystem(page, () => press(page, 'Change it'));
    const sheet = String(await download(page, 'Export', 'Download Key-in sheet'));
    expect(sheet).toMatch(/above that of the NGS report.*The height in use is not the report/s);
    expect(sheet).not.toMatch(/agree/);
  });

  test('asks before it replaces a locked system, and is refused if its figures disagree', async () => {
    const page = await demo();
    await press(page, 'Lock');
    const before = await systemOf(page);
    await search(page, DATASHEET);
    expect(await asked(page)).toMatch(/Start a new project there/);
    await press(page, 'Keep this project');
    await paste(page, OPUS.replace('620295.468', '620295.648'));
    await page
      .getByRole('alert')
      .getByText(/do not agree.*0.18 m/)
      .waitFor();
    expect(await systemOf(page)).toEqual(before);
  });
});

describe("a host's options", () => {
  const embed = async (options) => {
    const page = await site.open('blank.html', {}, (each) => redirectServices(each, site.server));
    await page.evaluate((given) => {
      window.ground = new olGround.GroundControl({
        basePoint: [-121.3, 44.05],
        ellipsoidHeight: 1080,
        ...given,
      });
      window.map = new ol.Map({target: 'map'});
      window.map.addControl(window.ground);
    }, options);
    await settled(page);
    return page;
  };

  test('can turn the offer and the search off, and the outlines are off already', async () => {
    const page = await embed({stream: false, search: false});
    await go(page, 'Place', 'Terrain and geoid');
    expect(await page.getByText(/Stream terrain/).count()).toBe(0);
    expect(await box(page).count()).toBe(0);
    expect(await page.locator('.ol-attribution li').count()).toBe(0);
  });

  test('can name their own source', async () => {
    const url = `/${TILE_HOST}/{z}/{x}/{y}.tif`;
    const page = await embed({stream: {url, name: 'County lidar', geoids: false}});
    expect(await offer(page).innerText()).toMatch(/From County lidar/);
    await press(page, 'Stream terrain');
    await page.getByText(/^\d+%$/).waitFor();
    expect(abroad().filter((path) => path.includes(GEOID_HOST))).toEqual([]);
  });
});
