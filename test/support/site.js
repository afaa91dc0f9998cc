// A server on loopback and a browser, for the tests of one file.
import {launchBrowser} from './browser.js';
import {fixturePath, projectPath} from './fixtures.js';

import {blankPage, startServer} from './server.js';

/** Runs in the page. The built-in map is the layer that comes to lie over the heat map. */
function hideBuiltInMap() {
  Object.defineProperty(window, 'map', {
    configurable: true,
    set(value) {
      Object.defineProperty(window, 'map', {value});
      const layers = value.getLayers();
      layers.on(
        'add',
        ({element, index}) =>
          index && layers.item(index - 1).getDistortion && element.setVisible(false),
      );
    },
  });
}

/**
 * Sets up a test file. Any uncaught error in a page fails the test that opened it. `settled` waits for
 * the demo. A file that never looks at the built-in map can spare its tests the loading and drawing.
 */
export function useSite(routes, settled, {hasBuiltInMap = true} = {}) {
  const site = {};
  let closers = [];
  let errors = [];
  let shared;

  async function newContext(options) {
    const context = await site.browser.newContext({
      viewport: {width: 1280, height: 800},
      ...options,
    });
    context.setDefaultTimeout(30_000);
    context.on('weberror', (report) => errors.push(report.error().stack));
    return context;
  }

  /**
   * Starting a renderer and compiling the demo is much of a test's time. So an empty page keeps one
   * renderer alive for the file, and between tests all that a page can leave behind is cleared.
   */
  async function sharedContext() {
    if (!shared) {
      const context = await newContext();
      const keeper = await context.newPage();
      await keeper.goto(`${site.server.url}/site/empty`);
      shared = {context, keeper, session: await context.newCDPSession(keeper)};
    }
    const {context, keeper, session} = shared;
    closers.push(async () => {
      await Promise.all(context.pages().map((page) => page === keeper || page.close()));
      await context.unrouteAll({behavior: 'ignoreErrors'});
      await session.send('Storage.clearDataForOrigin', {
        origin: site.server.url,
        storageTypes: 'all',
      });
      await session.send('Network.clearBrowserCache');
    });
    return context;
  }

  async function ownContext(options) {
    const context = await newContext(options);
    closers.push(() => context.close());
    return context;
  }

  async function openIn(context, path, prepare) {
    const page = await context.newPage();
    await prepare?.(page);
    await page.goto(`${site.server.url}/site/${path}`);
    return page;
  }

  beforeAll(async () => {
    site.server = await startServer({
      ...routes,
      '/site/empty': (_, response) => response.writeHead(200, {'Content-Type': 'text/html'}).end(),
      '/site/blank.html': blankPage,
      '/site/': projectPath('build/demo'),
      '/fixtures/': fixturePath(''),
    });
    site.browser = await launchBrowser(['--process-per-site']);
  });
  afterEach(async () => {
    await Promise.all(closers.map((close) => close()));
    const uncaught = errors;
    [closers, errors] = [[], []];
    expect(uncaught).toEqual([]);
  });
  afterAll(() => Promise.all([site.browser.close(), site.server.close()]));

  site.open = async (path, options, prepare) => openIn(await ownContext(options), path, prepare);
  site.demo = async (options = {}, prepare) => {
    // A test's second page must not see what its first has stored.
    const isPlain = !closers.length && !Object.keys(options).length;
    const context = await (isPlain ? sharedContext() : ownContext(options));
    const page = await openIn(context, '', async (each) => {
      await (hasBuiltInMap || each.addInitScript(hideBuiltInMap));
      await prepare?.(each);
    });
    await settled(page);
    return page;
  };
  return site;
}
