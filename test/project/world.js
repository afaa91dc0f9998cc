// A small world for a workspace to live in: five places, and terrain that can be slow or fail.
import {publishedSystem, readDefinition, statePlane} from '../../src/core.js';
import {GroundError} from '../../src/GroundError.js';
import {firstProject} from '../../src/project/newProject.js';
import {DEFAULT_SETTINGS} from '../../src/project/Project.js';
import {Workspace} from '../../src/project/Workspace.js';
import {box} from '../support/fixtures.js';

/** For each zone, systems on two or three reference frames. */
const PUBLISHED = {
  4100: ['SPCS2022:470001', 'EPSG:6576', 'EPSG:32616'],
  4303: ['SPCS2022:491010', 'EPSG:6341', 'EPSG:32612'],
  3602: ['SPCS2022:410001', 'EPSG:6795'],
  'UTM zone 11N': ['EPSG:32611', 'EPSG:6340'],
};

const UTM = await publishedSystem('EPSG:32611');

/** The first two are in one zone, 160 km apart, and the last is abroad. Each has a system of its own, as a `.prj` would give. */
export const PLACES = [
  {center: [-84.245, 36.3], zone: '4100', height: 500, prj: '+lat_0=36 +lon_0=-84.2'},
  {center: [-86, 36], zone: '4100', height: 200},
  {center: [-113.5, 37.13], zone: '4303', height: 830, prj: '+lat_0=37 +lon_0=-113.5'},
  {center: [-121.3, 44.05], zone: '3602', height: 1100, prj: '+lat_0=44 +lon_0=-121.3'},
  {center: [-114.3, 51.05], zone: 'UTM zone 11N', height: 1050, prj: '+lat_0=51 +lon_0=-114.3'},
].map((place, index) => ({
  ...place,
  index,
  published: PUBLISHED[place.zone],
  grid: index === 4 ? UTM : statePlane(place.zone),
}));

export const GEOID_HEIGHT = -25;

/** A DEM reaches this many degrees from its place's center. */
const DEM_REACH = 0.15;

export const near = ({center: [x, y]}, step) => [x + (step % 5) * 0.011, y - (step % 3) * 0.013];

export const placeOf = ([x, y]) =>
  PLACES.find(({center}) => Math.hypot(x - center[0], y - center[1]) < 0.7);

export function areaAt(place, step) {
  const [x, y] = near(place, step);
  // One in four lies half off the DEM.
  return box(x - 0.03, y - 0.03, step % 4 ? x + 0.03 : x + 0.3, y + 0.02);
}

export const systemAt = ({prj}) =>
  readDefinition(`+proj=tmerc ${prj} +k=1.0001 +x_0=50000 +y_0=50000 +ellps=GRS80 +units=m`);

/** With a `system` of null, it holds latitudes and longitudes. With `isUnclear`, its header fits two ways. */
export function pointFile(place, system = place.grid, isUnclear = false) {
  const rows = [0, 1, 2].map((step) => {
    const [easting, northing] = system ? system.forward(near(place, step)) : near(place, step);
    return `${step},${northing.toFixed(system ? 4 : 9)},${easting.toFixed(system ? 4 : 9)},1000`;
  });
  const header = isUnclear
    ? 'Point,A,B,Elevation'
    : `Point,${system ? 'Northing,Easting' : 'Latitude,Longitude'},Elevation`;
  return new File([[header, ...rows].join('\n')], 'points.txt');
}

/** Its name is its place's index, and how many meters it lies above that place's first DEM. */
export const demAt = (place, lift = 0) => ({
  source: `https://example.com/${place.index}-${lift}.tif`,
  options: {},
});

/** A slope of 300 m in a tenth of a degree, so that shares are neither none nor all. */
export function heightOn(name, [x, y]) {
  const [index, lift] = name.match(/\d+/g).map(Number);
  const {center, height} = PLACES[index];
  const isOn = Math.max(Math.abs(x - center[0]), Math.abs(y - center[1])) <= DEM_REACH;
  return isOn ? height + lift + 300 + (x - center[0]) * 3000 + (y - center[1]) * 1000 : NaN;
}

const geoid = {
  name: 'level',
  nameAt: () => 'level',
  heightAt: async () => GEOID_HEIGHT,
  addTo: async (heights) => heights.forEach((each, i) => (heights[i] = each + GEOID_HEIGHT)),
};

export class World {
  /** What happens to each reading of terrain: 'quick', 'slow' or 'failing'. */
  network = 'quick';
  errors = [];
  open = new Set();
  onChange = () => {};
  #held = [];
  #changes = 0;

  constructor() {
    const host = {inputs: {}, settings: DEFAULT_SETTINGS, terrain: demAt(PLACES[0])};
    this.workspace = new Workspace({
      project: firstProject(host),
      host,
      cells: 300,
      openHeights: (choice, task) => this.#openHeights(choice, task),
      onChange: () => (this.#changes++, this.onChange()),
      onError: (error) => this.errors.push(error),
      onReveal() {},
    });
    this.workspace.setOnScreen(true);
  }

  /** Lets the readings that have been held up go on, or with `fails`, fail. */
  release(fails = false) {
    this.#held.splice(0).forEach((go) => go(fails));
  }

  /** Waits until nothing more happens by itself. */
  async rest() {
    for (let seen = -1; seen !== this.#changes || this.#isWorking;) {
      seen = this.#changes;
      await new Promise(setImmediate);
    }
  }

  get #isWorking() {
    const {isBusy, figures} = this.workspace;
    return (
      !this.#held.length &&
      (isBusy ||
        figures.running.length > 0 ||
        !figures.comparison.isComplete ||
        figures.splits.tasks.some(({running}) => running))
    );
  }

  async #read() {
    const fails =
      this.network === 'slow'
        ? await new Promise((go) => this.#held.push(go))
        : this.network === 'failing';
    if (fails) {
      throw new GroundError('network', 'The connection was lost.');
    }
  }

  async #openHeights({source}, {signal}) {
    if (!source) {
      return {geoid: async () => geoid};
    }
    await this.#read();
    const name = String(source).replace(/.*\//, '');
    const [x, y] = PLACES[parseInt(name)].center;
    const heightOf = (point) => {
      const ellipsoidHeight = heightOn(name, point);
      return Number.isNaN(ellipsoidHeight)
        ? undefined
        : {ellipsoidHeight, elevation: ellipsoidHeight - GEOID_HEIGHT};
    };
    const peek = ({width, height, locate}) =>
      Float32Array.from({length: width * height}, (_, i) =>
        heightOn(name, locate(i % width, Math.floor(i / width))),
      );
    const extent = [x - DEM_REACH, y - DEM_REACH, x + DEM_REACH, y + DEM_REACH];
    const terrain = {
      info: {name, extent, cellSize: 30, geoid: 'level', warnings: []},
      heightAt: async (point) => (await this.#read(), heightOf(point)),
      sample: async (grid) => (await this.#read(), peek(grid)),
      peekAt: heightOf,
      peek,
      geoid,
    };
    if (!signal.aborted) {
      this.open.add(terrain);
      signal.addEventListener('abort', () => this.open.delete(terrain));
    }
    return {dem: terrain, terrain, geoid: async () => geoid};
  }
}
