// Real pages in a real browser, served on loopback.
import {readFileSync} from 'node:fs';

import {useSite} from './site.js';

export const usePages = (routes = {}, options) => useSite(routes, settled, options);

export const drawn = (page) =>
  page.evaluate(
    () =>
      new Promise(
        (resolve) => (window.map.once('rendercomplete', () => resolve()), window.map.render()),
      ),
  );

/** Waits for the exact share of the area, or the band of heights that stands in for it, and for the map. */
export async function settled(page) {
  await page.locator('.ol-ground-panel[aria-busy=false]').first().waitFor();
  await page
    .locator('.ol-ground-sentence', {hasText: /^\s*([<\d.]+% of|−?\d+ to −?\d+)/})
    .first()
    .waitFor();
  await drawn(page);
}

/** The page position of a longitude and latitude. */
export const positionOf = (page, point) =>
  page.evaluate(([longitude, latitude]) => {
    const y = Math.asinh(Math.tan((latitude * Math.PI) / 180));
    const pixel = window.map.getPixelFromCoordinate(
      [(longitude * Math.PI) / 180, y].map((angle) => angle * 6378137),
    );
    const {left, top} = window.map.getViewport().getBoundingClientRect();
    return [left + pixel[0], top + pixel[1]];
  }, point);

/** The colors of the page at some positions, from a screenshot, as `#rrggbb`. */
export async function colorsAt(page, positions) {
  const png = (await page.screenshot({scale: 'css'})).toString('base64');
  return page.evaluate(
    async ([base64, list]) => {
      const image = await createImageBitmap(
        new Blob([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))]),
      );
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
      context.drawImage(image, 0, 0);
      const hex = (data) => [...data.slice(0, 3)].map((byte) => byte.toString(16).padStart(2, '0'));
      return list.map(([x, y]) => `#${hex(context.getImageData(x, y, 1, 1).data).join('')}`);
    },
    [png, positions],
  );
}

export async function press(page, name) {
  // Single files are in a fold of the export step.
  const closed = page.getByRole('button', {name: 'Single files', expanded: false});
  if (/^(Download|Copy) (?!for)/.test(name) && (await closed.count())) {
    await closed.click();
  }
  await page.getByRole('button', {name, exact: true}).click();
}

/** Goes to a step of the panel, and opens a fold in it. */
export async function go(page, step, fold) {
  const tab = page.getByRole('button', {name: step, exact: true});
  if ((await tab.getAttribute('aria-pressed')) !== 'true') {
    await tab.click();
  }
  const closed = page.getByRole('button', {name: fold, expanded: false});
  if (fold && (await closed.count())) {
    await closed.click();
  }
}

const textOf = async (locator) => (await locator.innerText()).replace(/\s+/g, ' ').trim();

/** The part of the result card that is always in sight. */
export const card = (page) => textOf(page.locator('.ol-ground-head'));

/** The text of the question that is asked, once there is one. */
export const asked = (page) => textOf(page.getByRole('alertdialog'));

/** The figures in a table's row. */
export const cells = async (page, name) => {
  const row = page
    .getByRole('row')
    .filter({has: page.getByRole('rowheader', {name})})
    .first();
  await row.waitFor();
  return (await row.getByRole('cell').allInnerTexts()).map((text) => text.trim());
};

/** Opens the comparison, and waits until it has filled itself. */
export async function compare(page) {
  await go(page, 'Choose');
  await page.locator('.ol-ground-choices[aria-busy=false]').waitFor();
}

export const preview = (page, name) => page.getByRole('radio', {name}).click();

export const savedProject = async (page) =>
  JSON.parse(await page.evaluate(() => window.ground.saveProject()));

/** For reading the heat map's own colors, so the built-in map, which lies over it, is hidden too. */
export async function setOpacity(page, value, {hasOutlines = true} = {}) {
  if (hasOutlines) {
    await page.waitForFunction(() => {
      const layers = window.map.getAllLayers();
      const over = layers[layers.findIndex((each) => each.getDistortion) + 1];
      return over && (over.setVisible(false), true);
    });
  }
  await press(page, 'Display');
  await page.getByLabel('Opacity').fill(value);
  await press(page, 'Display');
}

export async function fill(page, values) {
  for (const [label, value] of Object.entries(values)) {
    await page.getByLabel(label, {exact: true}).fill(value);
  }
}

/** The text beside a label in the panel. */
export const shown = (page, label) =>
  page.locator(`.ol-ground-panel dl > div:has(dt:text-is("${label}")) dd`).first().innerText();

export const openFile = (page, label, name, content) =>
  page
    .getByLabel(label)
    .setInputFiles({name, mimeType: 'application/octet-stream', buffer: Buffer.from(content)});

/** Presses a button, and any that answer its questions, and gives the file that comes of it. */
export async function download(page, ...names) {
  const pressAll = () =>
    names.reduce((done, name) => done.then(() => press(page, name)), Promise.resolve());
  const [file] = await Promise.all([page.waitForEvent('download'), pressAll()]);
  return Object.assign(readFileSync(await file.path()), {name: file.suggestedFilename()});
}

/** Does something, and waits for the control to have another system. */
export async function changesSystem(page, action) {
  await page.evaluate(() => (window.before = window.ground.getSystem()));
  await action();
  await page.waitForFunction(() => window.ground.getSystem() !== window.before);
  await settled(page);
}

/** Does something to a fixed system, and says yes. */
export const confirms = (page, action) =>
  changesSystem(page, async () => (await action(), press(page, 'Change it')));

export const systemOf = (page) =>
  page.evaluate(() => JSON.parse(JSON.stringify(window.ground.getSystem())));

export const choose = (page, label, value) =>
  page.getByLabel(label, {exact: true}).selectOption(value);
export const EXAMPLE = {
  Latitude: 'N370748.88043',
  Longitude: '113 30 35,44965 W',
  Height: '2706.895',
};

/** Types the worked example's base point into the demo. */
export async function enterExample(site) {
  const page = await site.demo();
  await fill(page, EXAMPLE);
  await choose(page, 'Height is', 'ellipsoid');
  await changesSystem(page, () => press(page, 'Apply'));
  return page;
}

/** OpenLayers takes any two clicks within 250 ms for a double click, wherever they are. */
export async function clickMap(page, [x, y]) {
  await page.waitForTimeout(300);
  await page.mouse.click(x, y);
}
