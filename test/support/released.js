// What a user and a host can see of a project, to compare with what a release recorded. The records
// hold only numbers, codes and the user's own words. The panel's labels and markup are all in here,
// so where those change, change this file and never a record.

const isObject = (value) => typeof value === 'object' && value !== null;

/** How something departs from its record. An object may have gained members; a list may not. */
export function departures(seen, recorded, path = '') {
  if (isObject(seen) && isObject(recorded)) {
    if (!Array.isArray(recorded) || seen.length === recorded.length) {
      return Object.keys(recorded).flatMap((key) =>
        departures(seen[key], recorded[key], `${path}/${key}`),
      );
    }
  } else if (typeof seen === 'number' && typeof recorded === 'number') {
    // Engines differ in the last bits of their trigonometry.
    if (Math.abs(seen - recorded) <= 1e-12 * Math.max(1, Math.abs(recorded))) {
      return [];
    }
  } else if ((seen ?? null) === recorded) {
    return [];
  }
  return [`${path} was ${JSON.stringify(recorded)}, and is ${JSON.stringify(seen)}`];
}

/** A system as JSON, without the wording of its warnings, and with a coordinate in it. */
export function systemRecord(system) {
  if (!system) {
    return null;
  }
  const {zone = null, basePoint = null, code = null, extent = null, warnings} = system;
  const {originLongitude, originLatitude} = system.parameters;
  const sample = basePoint ?? [originLongitude, originLatitude];
  return {
    ...JSON.parse(JSON.stringify(system)),
    ...{zone, basePoint, code, extent},
    warnings: warnings.map((each) => each.code),
    sample: system.forward(sample.map((angle) => angle + 0.1)).map((each) => +each.toFixed(5)),
  };
}

/**
 * What `readProject` gave, in the form of the record `like`. How many corners a circle has is no
 * promise, so one stands as its extent.
 */
export function summaryRecord({system, basePoint = null, area = null, tolerance}, like) {
  const along = (axis) => area.coordinates[0].map((point) => +point[axis].toFixed(4));
  const extent = () => [Math.min, Math.max].flatMap((end) => [0, 1].map((i) => end(...along(i))));
  return {
    ...{system: systemRecord(system), basePoint, tolerance},
    ...('circle' in like ? {circle: area && extent()} : {area}),
  };
}

/** Runs in the page, where working the panel takes a small part of the time that it does from here. */
function makeViewer(systemRecord) {
  const all = (selector, root = document) => [...(root?.querySelectorAll(selector) ?? [])];
  const textOf = (element) => element?.textContent.replace(/\s+/g, ' ').trim() ?? '';
  const numbersIn = (text) => (text.replaceAll('−', '-').match(/-?\d+(\.\d+)?/g) ?? []).map(Number);
  const rowsOf = (table) => all('tbody tr', table ?? null).map((row) => all('td', row).map(textOf));
  const figuresOf = (root) =>
    all('dd', root).map((each) => textOf(each).replace(textOf(each.querySelector('small')), ''));
  const part = (name) => document.querySelector(`.ol-ground-${name}`);
  const fold = (name) => document.querySelector(`[data-fold=${name}]`);
  const question = () => document.querySelector('[role=alertdialog]');
  const isIdle = () => part('panel')?.ariaBusy === 'false';

  async function until(what, condition) {
    for (const start = Date.now(); !condition();) {
      if (Date.now() - start > 20_000) {
        throw new Error(`Waited in vain for ${what}. The widget says: ${textOf(part('messages'))}`);
      }
      await new Promise((resolve) => setTimeout(resolve, 5));
    }
  }

  const button = (name) =>
    all('.ol-ground button').find((each) => (each.ariaLabel ?? textOf(each)) === name);

  async function press(name) {
    await until(`the button "${name}"`, () => button(name));
    button(name).click();
    await Promise.resolve();
  }

  async function go(step, ...folds) {
    await press(step);
    for (const name of folds) {
      fold(name)?.querySelector(':scope > [aria-expanded=false]')?.click();
      await Promise.resolve();
    }
  }

  /** By its label, less any unit. */
  function field(name) {
    const label = all('.ol-ground label').find(
      (each) => textOf(each.querySelector('span') ?? each).replace(/ \(.*/, '') === name,
    );
    return label?.control;
  }

  const value = (name) => field(name)?.value || null;
  const values = (labels) =>
    Object.fromEntries(Object.entries(labels).map(([key, label]) => [key, value(label)]));

  async function choose(name, option) {
    Object.assign(field(name), {value: option}).dispatchEvent(new Event('change', {bubbles: true}));
    await Promise.resolve();
  }

  async function changes(action) {
    const before = window.ground.saveProject();
    await action();
    await until('a change', () => window.ground.saveProject() !== before && isIdle());
  }

  /** The text of the file that some buttons give, or null if they lead to a question. */
  async function download(...names) {
    const {click} = HTMLElement.prototype;
    let file;
    HTMLAnchorElement.prototype.click = function () {
      file = fetch(this.href);
    };
    for (const name of names) {
      await press(name);
    }
    await until('a file', () => file ?? (names.length === 1 && question()));
    HTMLAnchorElement.prototype.click = click;
    return file ? (await file).text() : null;
  }

  const pnezd = (text) =>
    text
      ?.trim()
      .split(/\r?\n/)
      .map((line) => line.split(',').map((cell, i) => (i && i < 4 && cell ? Number(cell) : cell)));

  async function terrainRecord() {
    const terrain = window.ground.getTerrain();
    const height = await terrain?.heightAt([-84.23, 36.33]);
    const {name, heightUnit, heights} = terrain?.info ?? {};
    const sample = [height?.elevation, height?.ellipsoidHeight].map((each) => each?.toFixed(2));
    return terrain ? {name, heightUnit, heights, sample} : null;
  }

  const STEPS = {
    async place() {
      await go('Place', 'labels', 'terrain', 'display');
      return {
        ...values({name: 'Name', zone: 'Grid', unit: 'Unit'}),
        // The release had two lists for these, and no value for the latest realization of NAD83.
        frame: /2022/.test(value('Datum')) ? '2022' : null,
        datum: /2022|2011|PA11/.test(value('Datum')) ? null : value('Datum'),
        ...values({northing: 'Ground northing', easting: 'Ground easting'}),
        height: value('Height') && ['Height', 'Height unit', 'Height is'].map(value),
        terrain: values({
          ...{heightUnit: 'DEM height unit', heights: 'The DEM holds', noData: 'No-data value'},
          ...{crs: 'DEM system', geoid: 'Geoid'},
        }),
        display: values({component: 'Show', opacity: 'Opacity'}),
      };
    },
    async area() {
      await go('Area');
      return values({radius: "Circle's radius", width: 'Width', start: 'Starting station'});
    },
    async choose(recorded) {
      // That step starts the comparison, which is slow.
      if (!field('Section') && !recorded.surface) {
        return {sections: []};
      }
      await go('Choose', 'given');
      const surface = ['Published factor', 'Surface is', 'Northing offset', 'Easting offset'];
      const table = all('.ol-ground-figures').find((each) => /^Section/.test(textOf(each)));
      return {
        surface: value(surface[0]) && surface.map(value),
        section: value('Section'),
        sections: rowsOf(table),
      };
    },
    async check() {
      await go('Check', 'points', 'line');
      const step = part('step');
      const line = figuresOf(fold('line'));
      return {
        atBasePoint: rowsOf(step.querySelector(':scope > table')).flat().flatMap(numbersIn),
        heights: figuresOf(step.querySelector(':scope > dl')).flatMap(numbersIn),
        line: line.length
          ? {
              ids: line[0].match(/CP\d+/g) ?? [],
              bearings: line.filter((text) => text.includes('°')).map(numbersIn),
              distances: line.filter((text) => /^[\d.]+\s\D+$/.test(text)).flatMap(numbersIn),
              elevations: ['From elevation', 'To elevation'].map(value),
            }
          : null,
        points: field('The file is in')
          ? {
              frame: value('The file is in')?.replace('grid', 'state-plane'),
              unit: value("The file's unit") ?? value('Elevations in'),
              badRows: Math.max(0, all('[aria-label="Bad rows"] p').length - 1),
              // Without the distortion, which is worked out anew.
              rows: rowsOf(part('points')).map((row) => row.toSpliced(3, 1)),
            }
          : null,
      };
    },
  };

  /** Each shows something that only an export or a further change brings out. */
  const TRIALS = {
    async exportedPoints() {
      await go('Check', 'points');
      const files = {};
      for (const frame of ['geographic', 'state-plane', 'ground']) {
        const type = frame.replace('state-plane', 'grid');
        if (!field('Convert to').querySelector(`[value=${type}]`)) {
          continue;
        }
        await choose('Convert to', type);
        files[frame] = pnezd(await download('Download for CAD (.txt)'));
      }
      return files;
    },
    async unsettledPoints() {
      await go('Check', 'points');
      await choose('Convert to', 'ground');
      const files = {};
      for (const answer of ['correction', 'conversion']) {
        files[answer] = pnezd(await download('Download for CAD (.txt)', `A ${answer}`));
        await changes(() => press('Undo'));
      }
      return files;
    },
    async pointsWithoutElevations() {
      await go('Check', 'points');
      await press('Change the columns');
      const column = all('select', fold('columns')).find((each) => each.value === 'elevation');
      Object.assign(column, {value: ''}).dispatchEvent(new Event('change'));
      await changes(() => column.form.requestSubmit());
      return pnezd(await download('Download for CAD (.txt)'));
    },
    async sheet(names) {
      await go('Export', 'files');
      const sheet = await download('Download Key-in sheet');
      await press('Place');
      return {
        isPicked: /picked on a map/.test(sheet),
        names: names.filter((name) => sheet.includes(name)),
      };
    },
    async basePointIfUnitWasASlip() {
      await go('Place');
      await changes(async () => {
        await choose('Unit', 'ft');
        await press('A correction');
        await press('Change it');
      });
      return window.ground.getBasePoint();
    },
    async basePointOn2022() {
      await go('Place', 'labels');
      await changes(async () => {
        await choose('Datum', 'NSRS2022');
        await until('the question', question);
        question().querySelector('button').click();
      });
      return window.ground.getBasePoint() ?? null;
    },
    async firstSection() {
      await changes(async () => (await choose('Section', '0'), press('Change it')));
      return {system: systemRecord(window.ground.getSystem()), check: await STEPS.check()};
    },
  };

  return {
    /** All that can be seen without changing anything. The record says which names to look for. */
    async look(recorded) {
      await until('the panel', isIdle);
      const {ground} = window;
      const seen = {
        system: systemRecord(ground.getSystem()),
        basePoint: ground.getBasePoint() ?? null,
        tolerance: ground.getTolerance(),
        fixed: JSON.parse(ground.saveProject()).fixed,
        terrain: await terrainRecord(),
      };
      let text = '';
      for (const [name, step] of Object.entries(STEPS)) {
        seen[name] = await step(recorded[name]);
        text += textOf(part('panel'));
      }
      return {...seen, names: recorded.names.filter((name) => text.includes(name))};
    },
    async attempt(trials, names) {
      const results = {};
      for (const name of trials) {
        results[name] = await TRIALS[name](names);
      }
      return results;
    },
    save: () => window.ground.saveProject(),
    /** Presses Undo or Redo, and gives whether there was anything to take back or do again. */
    async travel(name) {
      const isOn = button(name).ariaDisabled !== 'true';
      return isOn && changes(() => press(name)).then(() => true);
    },
    /** Opens a file's text or a link over an empty project, so that nothing is left from the last. */
    async open(text) {
      const empty = {format: 'ol-ground-project', version: 2, terrain: {name: 'jacksboro.tif'}};
      await window.ground.openProject(JSON.stringify(empty));
      await changes(() => {
        if (!text.startsWith('#')) {
          return window.ground.openProject(text);
        }
        // In one task, or the demo may write its own link over this one before it hears of it.
        history.replaceState(null, '', text);
        window.dispatchEvent(new HashChangeEvent('hashchange'));
      });
    },
  };
}

/** The viewer of a page of the demo. Nothing here reads the map, so its layers are not drawn. */
export async function viewerOf(page) {
  await page.locator('.ol-ground-panel').waitFor();
  await page.evaluate(() => window.map.getLayerGroup().setVisible(false));
  const handle = await page.evaluateHandle(`(${makeViewer})(${systemRecord})`);
  const call =
    (method) =>
    (...args) =>
      handle.evaluate((viewer, [name, rest]) => viewer[name](...rest), [method, args]);
  return Object.fromEntries(
    ['look', 'attempt', 'save', 'travel', 'open'].map((each) => [each, call(each)]),
  );
}

/** Puts a dump into the browser, from a page of the same origin that does not use its storage. */
export const restoreStorage = (page, dump) =>
  page.evaluate(async ({databases, localStorage, sessionStorage = {}}) => {
    const revive = (_, value) => {
      const {base64, name, ...options} = value?.$file ?? {};
      const bytes = base64 && Uint8Array.from(atob(base64), (each) => each.charCodeAt(0));
      return bytes ? new File([bytes], name, options) : value;
    };
    for (const {name, version, stores} of JSON.parse(JSON.stringify(databases), revive)) {
      const request = indexedDB.open(name, version);
      request.onupgradeneeded = () => {
        for (const [storeName, entries] of Object.entries(stores)) {
          const store = request.result.createObjectStore(storeName);
          entries.forEach(({key, value}) => store.put(value, key));
        }
      };
      await new Promise((onsuccess, onerror) => Object.assign(request, {onsuccess, onerror}));
      request.result.close();
    }
    Object.assign(window.localStorage, localStorage);
    Object.assign(window.sessionStorage, sessionStorage);
  }, dump);

/** Runs the second release's host in a blank page, with a real mouse. */
export async function runHost(page, path) {
  await page.exposeFunction('pointer', async (action, first, ...rest) => {
    await page.mouse.move(...first);
    // OpenLayers takes any two clicks within 250 ms for a double click.
    await page.waitForTimeout(action === 'click' ? 300 : 0);
    await page.mouse.down();
    for (const pixel of rest) {
      await page.mouse.move(...pixel);
    }
    await page.mouse.up();
  });
  await page.addScriptTag({path});
  const urls = {dem: 'jacksboro.tif', disk: '/fixtures/release-2/disk/'};
  return page.evaluate((each) => window.runHost(each, window.pointer), urls);
}
