// What was written against the second release, or saved with it, goes on working. Each file in
// fixtures/release-2 was made by that release, and is never made again.
import {jest} from '@jest/globals';
import {readProject} from '../../src/core.js';
import {fixture, fixturePath, jsonFixture} from '../support/fixtures.js';
import {usePages} from '../support/pages.js';
import {departures, restoreStorage, runHost, summaryRecord, viewerOf} from '../support/released.js';
import {redirectServices} from '../support/services.js';

// Two of the tests go through every project, which takes minutes on a busy machine.
jest.setTimeout(300_000);

const site = usePages({'/terrain.example/': fixturePath('release-2/disk')});
const {projects, storage} = jsonFixture('release-2/expected.json');
const HOST = fixturePath('release-2/host.js');

const fileOf = (name) => String(fixture(`release-2/projects/${name}.json`));

/** Some of the panel fills itself a moment after a project is open. */
async function departuresOnScreen(viewer, recorded, path) {
  for (const start = Date.now(); ;) {
    const found = departures(await viewer.look(recorded), recorded, path);
    if (!found.length || Date.now() - start > 5000) {
      return found;
    }
  }
}

describe('a host written against the second release', () => {
  test('sees what it saw there', async () => {
    const seen = await runHost(await site.open('blank.html'), HOST);
    expect(departures(seen, jsonFixture('release-2/host.json'))).toEqual([]);
  });

  test('keeps work under each of its names, in place of its options', async () => {
    const page = await site.open('blank.html');
    async function load(points) {
      await page.addScriptTag({path: HOST});
      return page.evaluate(
        (each) => Promise.all(Object.entries(each).map((entry) => window.runKeepingHost(...entry))),
        points,
      );
    }
    const [option, a, b] = [-84.245, -84.2, -84.3].map((longitude) => [longitude, 36.3]);
    expect(await load({a, b})).toEqual([
      [false, option],
      [false, option],
    ]);
    // A reading waits for the writing that is ahead of it.
    await page.evaluate(async () => {
      for (const {name} of await indexedDB.databases()) {
        const request = indexedDB.open(name);
        await new Promise((onsuccess) => Object.assign(request, {onsuccess}));
        const transaction = request.result.transaction([...request.result.objectStoreNames]);
        await new Promise((oncomplete) => Object.assign(transaction, {oncomplete}));
      }
    });
    await page.reload();
    expect(await load({a, b, c: a})).toEqual([
      [true, a],
      [true, b],
      [false, option],
    ]);
  });
});

describe('the projects of the second release', () => {
  const open = (path = '') => site.open(path, {}, (page) => redirectServices(page, site.server));

  /** Opens them all in one page, each from the text that `textOf` gives. */
  async function departuresOfAll(textOf) {
    const page = await open();
    const viewer = await viewerOf(page);
    const found = [];
    for (const [name, {shown, trials, read}] of Object.entries(projects)) {
      try {
        await viewer.open(await textOf(name, viewer));
        found.push(...(await departuresOnScreen(viewer, shown, name)));
        const summary = summaryRecord(await readProject(await viewer.save()), read);
        found.push(...departures(summary, read, `${name}/read`));
        const results = await viewer.attempt(Object.keys(trials), trials.sheet?.names);
        found.push(...departures(results, trials, name));
      } catch (error) {
        found.push(`${name}: ${error.message}`);
      }
      // A fault that they all share would run out the time, and then nothing would be named.
      if (new Set(found.map((each) => each.split(/[/:]/)[0])).size > 2) {
        break;
      }
    }
    return found;
  }

  test('open whole from their files', async () => {
    expect(await departuresOfAll(fileOf)).toEqual([]);
  });

  test('open whole from their links, and are whole when saved and opened again', async () => {
    const savedFromLink = async (name, viewer) => {
      await viewer.open(projects[name].link);
      return viewer.save();
    };
    expect(await departuresOfAll(savedFromLink)).toEqual([]);
  });

  test('a link opens a new page, at its view', async () => {
    const {link, shown} = projects['drawn-sections'];
    const page = await open(link);
    expect(await departuresOnScreen(await viewerOf(page), shown)).toEqual([]);
    const view = /view=([^&]+)/.exec(link)[1].split(',').slice(0, 3).map(Number);
    await page.waitForFunction((wanted) => {
      const now = window.map.getView();
      return String([now.getCenter(), now.getResolution()]) === String(wanted);
    }, view);
  });

  test('files from disk are read as they were, once they are opened again', async () => {
    const {withFiles} = projects['dem-from-disk'];
    const page = await open();
    const viewer = await viewerOf(page);
    await viewer.open(fileOf('dem-from-disk'));
    for (const names of withFiles.files) {
      const paths = names.map((name) => fixturePath(`release-2/disk/${name}`));
      await page.getByLabel('Find it').setInputFiles(paths);
      await page.waitForFunction(
        (name) => Object.values(window.ground.getTerrain().info).includes(name),
        names[0],
      );
    }
    expect(await departuresOnScreen(viewer, withFiles.shown)).toEqual([]);
  });
});

describe.each(Object.keys(storage))('work that the second release kept: %s', (name) => {
  const {address, sessionStorage, ...shared} = jsonFixture(`release-2/storage/${name}.json`);
  const {index, steps} = storage[name];

  /** From the present to the last step, and from there to the first. */
  async function expectHistory(page) {
    const viewer = await viewerOf(page);
    let at = index;
    const expectStep = async () =>
      expect(await departuresOnScreen(viewer, steps[at], `step ${at}`)).toEqual([]);
    await expectStep();
    for (const [button, end] of [
      ['Redo', steps.length - 1],
      ['Undo', 0],
    ]) {
      while (at !== end) {
        expect(await viewer.travel(button)).toBe(true);
        at += Math.sign(end - at);
        await expectStep();
      }
      expect(await viewer.travel(button)).toBe(false);
    }
  }

  test('comes back in a reloaded tab, with its history, and is kept again', async () => {
    const page = await site.open('blank.html');
    await restoreStorage(page, {...shared, sessionStorage});
    await page.evaluate(({state, link}) => history.replaceState(state, '', `./${link}`), address);
    await page.reload();
    await expectHistory(page);
    await page.reload();
    const viewer = await viewerOf(page);
    expect(await departuresOnScreen(viewer, steps[0])).toEqual([]);
    expect(await viewer.travel('Redo')).toBe(true);
    expect(await departuresOnScreen(viewer, steps[1])).toEqual([]);
  });

  test('comes back in a new tab, with its history', async () => {
    const page = await site.open('blank.html');
    await restoreStorage(page, shared);
    await page.goto(`${site.server.url}/site/`);
    await expectHistory(page);
  });
});

test('a no to streaming that the second release kept is not asked for again', async () => {
  const {localStorage} = jsonFixture('release-2/storage/frame-2022.json');
  const page = await site.open('blank.html');
  await page.addScriptTag({path: HOST});
  const isOffered = () => page.evaluate(() => window.isStreamOffered());
  expect(await isOffered()).toBe(true);
  await restoreStorage(page, {databases: [], localStorage});
  expect(await isOffered()).toBe(false);
});
