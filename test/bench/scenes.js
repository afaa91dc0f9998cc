// What runs in the page for the browser benchmarks, beside OpenLayers' full build.
/* global ol, olGround */

const frame = () => new Promise(requestAnimationFrame);
const drawn = (map) =>
  new Promise((resolve) => (map.once('rendercomplete', resolve), map.render()));
const BASE = [-84.245, 36.3];

async function until(condition) {
  while (!condition()) {
    await frame();
  }
}

const isSettled = () =>
  /^[<\d.]+% of/.test(document.querySelector('.ol-ground-sentence')?.textContent.trim());

function viewOf(extent, projection = 'EPSG:3857') {
  const view = new ol.View({projection});
  view.fit(ol.proj.transformExtent(extent, 'EPSG:4326', projection), {size: [1280, 800]});
  return view;
}

/** The whole widget, with terrain under all of the view unless another is given. */
async function widget(terrain, extent = [-84.38, 36.24, -84.11, 36.36]) {
  const ground = new olGround.GroundControl({terrain, basePoint: BASE});
  const map = new ol.Map({target: 'map', controls: [ground], view: viewOf(extent)});
  await until(isSettled);
  await drawn(map);
  return {map, ground};
}

async function press(label) {
  [...document.querySelectorAll('button')]
    .find((each) => each.textContent.trim() === label)
    .click();
  await frame();
}

/** What a drag scene does in each frame, and what it has to tell afterwards. */
let dragging;

/** The longest main-thread task during an action. A browser reports only those over 50 ms. */
async function longestTask(action) {
  let longest = 0;
  const note = (entries) =>
    entries.forEach(({duration}) => (longest = Math.max(longest, duration)));
  const observer = new PerformanceObserver((list) => note(list.getEntries()));
  observer.observe({type: 'longtask'});
  await action();
  await frame();
  note(observer.takeRecords());
  return longest;
}

async function firstPicture(extent, makeLayer, projection) {
  const start = performance.now();
  const map = new ol.Map({
    target: 'map',
    controls: [],
    view: viewOf(extent, projection),
    layers: [await makeLayer()],
  });
  await drawn(map);
  return performance.now() - start;
}

window.scenes = {
  async drag(url) {
    const {map, ground} = await widget(url);
    await press('Area');
    const terrain = ground.getTerrain();
    let reads = 0;
    for (const method of ['sample', 'heightAt']) {
      const original = terrain[method].bind(terrain);
      terrain[method] = (...rest) => (reads++, original(...rest));
    }
    const [x, y] = map.getPixelFromCoordinate(ol.proj.fromLonLat(BASE));
    const send = (type, clientX, clientY) =>
      map
        .getViewport()
        .dispatchEvent(
          new PointerEvent(type, {clientX, clientY, bubbles: true, isPrimary: true, pointerId: 1}),
        );
    send('pointerdown', x, y);
    const texts = new Set();
    dragging = (index) => {
      send('pointermove', x + 150 * Math.sin(index / 20 + 0.1), y + 100 * Math.sin(index / 31));
      texts.add(document.querySelector('.ol-ground-sentence').textContent);
      return {reads, isLive: texts.size > 10};
    };
  },

  async frames(count) {
    const start = performance.now();
    let state;
    for (let index = 0; index < count; index++) {
      state = dragging(index);
      await frame();
    }
    return {...state, rate: (1000 * count) / (performance.now() - start)};
  },

  async bareDrag() {
    const [width, height] = [1280 * devicePixelRatio, 800 * devicePixelRatio];
    const values = Float32Array.from(
      {length: width * height},
      (_, i) => 100 * Math.sin(i / 97) * Math.cos(i / 9e4),
    );
    const table = Uint32Array.from({length: 1024}, (_, i) => 0xff000000 + (i >> 6) * 0x0f1357);
    const canvas = Object.assign(document.createElement('canvas'), {width, height});
    const image = new ImageData(width, height);
    const pixels = new Uint32Array(image.data.buffer);
    let offset = 0;
    function canvasFunction() {
      for (let index = 0, shift = offset + 512; index < pixels.length; index++) {
        pixels[index] = table[(values[index] + shift) | 0];
      }
      canvas.getContext('2d').putImageData(image, 0, 0);
      return canvas;
    }
    const source = new ol.source.ImageCanvas({canvasFunction, ratio: 1});
    await drawn(
      new ol.Map({
        target: 'map',
        view: viewOf([-85, 36, -84, 37]),
        layers: [new ol.layer.Image({source, opacity: 0.7})],
      }),
    );
    dragging = (index) => ((offset = index % 200), source.changed());
  },

  // Both are in the DEM's own system, so that OpenLayers has nothing to reproject.
  heatMap: (url, extent) =>
    firstPicture(
      extent,
      () => new olGround.DistortionLayer({system: olGround.statePlane('4100'), terrain: url}),
      'EPSG:4326',
    ),

  webGlTile: (url, extent) =>
    firstPicture(
      extent,
      async () => {
        const source = new ol.source.GeoTIFF({
          sources: [{url, min: 200, max: 1100}],
          projection: 'EPSG:4326',
        });
        await source.getView();
        return new ol.layer.WebGLTile({source});
      },
      'EPSG:4326',
    ),

  async firstWidget(url) {
    await widget(url, [-85, 36, -84, 37]);
  },

  async panAndZoom(url) {
    const {map} = await widget(url, [-85, 36, -84, 37]);
    return longestTask(async () => {
      for (const [index, zoom] of [10, 11, 12, 12, 13, 13, 14, 15, 11.5, 11.5, 10.5, 9].entries()) {
        const center = ol.proj.fromLonLat([
          -84.5 + 0.25 * Math.sin(index * 2),
          36.5 + 0.25 * Math.cos(index * 3),
        ]);
        await new Promise((resolve) =>
          map.getView().animate({center, zoom, duration: 250}, resolve),
        );
        await drawn(map);
      }
    });
  },

  async pointsAndFit(url) {
    const {map, ground} = await widget(url);
    const [east, north] = ground.getSystem().forward(BASE);
    const rows = Array.from(
      {length: 1e5},
      (_, i) => `${i},${north + (i % 316) * 40.1},${east + i / 8.1},1700.25,TOPO\n`,
    );
    const files = new DataTransfer();
    files.items.add(new File([rows.join('')], 'points.txt'));
    rows.length = 0;
    // The browser takes a while over the new file, which is no work of ours.
    await files.files[0].arrayBuffer();
    await press('Check');
    await press('Points');
    const shows = (selector, text) =>
      until(() => document.querySelector(selector)?.textContent.includes(text));
    const points = await longestTask(async () => {
      const input = document.querySelector('[data-fold=points] input');
      input.files = files.files;
      input.dispatchEvent(new Event('change'));
      await shows('[data-fold=points]', 'of 100000');
      await until(() => !document.querySelector('.ol-ground-points').textContent.includes('–'));
      await drawn(map);
    });
    const fit = await longestTask(async () => {
      await press('Choose');
      await shows('.ol-ground-choices[aria-busy=false]', 'Best fit');
      await drawn(map);
    });
    return {points, fit};
  },

  async repeat(kind, url, from, to) {
    const {map, ground} = (window.held ??= await widget(url));
    for (let index = from; index < to; index++) {
      const isDone = await (kind === 'points'
        ? ground.setBasePoint([-84.3 + index / 1e4, 36.3])
        : ground.setTerrain(`${url}?${index}`));
      if (!isDone) {
        throw new Error(`Step ${index} failed`);
      }
      await (kind === 'points' ? frame() : drawn(map));
    }
    await until(isSettled);
    await drawn(map);
  },
};
