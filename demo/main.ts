import 'ol/ol.css';
import 'ol-ground/style.css';
import './main.css';
import {defaults as defaultControls} from 'ol/control/defaults.js';
import ScaleLine from 'ol/control/ScaleLine.js';
import {intersects} from 'ol/extent.js';
import TileLayer from 'ol/layer/Tile.js';
import VectorLayer from 'ol/layer/Vector.js';
import OlMap from 'ol/Map.js';
import {transformExtent} from 'ol/proj.js';
import OSM from 'ol/source/OSM.js';
import VectorSource from 'ol/source/Vector.js';
import {GroundControl} from 'ol-ground';
import {isOwnLink, showLink} from './address.js';
import {packProject, readLink, writeLink} from './link.js';
import {tennessee, TENNESSEE_POINT, WASHINGTON_CITY} from './places.js';

const DEM = 'jacksboro.tif';
const DEM_CREDIT = 'Tennessee DEM: U.S. Geological Survey, through matplotlib';

const element = (id: string) => document.getElementById(id) as HTMLInputElement;

const osm = new TileLayer({source: new OSM(), visible: false});
const credits = new VectorSource();
const ground = new GroundControl({
  terrain: DEM,
  outlines: true,
  basePoint: location.hash.includes('project=') ? undefined : TENNESSEE_POINT,
});
const scaleLine = new ScaleLine({units: 'us'});
const resumed = ground.keepInBrowser('demo');
const map = new OlMap({
  target: 'map',
  layers: [osm, new VectorLayer({source: credits})],
  controls: defaultControls({attributionOptions: {collapsible: false}}).extend([scaleLine, ground]),
});
Object.assign(window, {map, ground});

function showSources(): void {
  element('osm').checked = osm.getVisible();
  const {name, extent = []} = ground.getTerrain()?.info ?? {};
  const view = map.getView().isDef()
    ? transformExtent(map.getView().calculateExtent(), 'EPSG:3857', 'EPSG:4326')
    : [];
  const isDemoDem = name === DEM && intersects(view, [...extent]);
  credits.setAttributions(isDemoDem ? DEM_CREDIT : undefined);
}

/** While a link is being opened, the address bar keeps it. */
let isReady = false;
/** The link that was last read or written. */
let known = location.hash;
let packed: Promise<string | undefined> | undefined;
let saving = Promise.resolve();

function save(): void {
  saving = saving
    .then(async () => {
      const project = await (packed ??= packProject(ground.saveProject()));
      const view = map.getView();
      const state = [...(view.getCenter() ?? []), view.getResolution() ?? 0, view.getRotation()];
      const rounded = state.map((value) => Number(value.toPrecision(9)));
      element('unlinked').hidden = project !== undefined;
      // A link that has just been pasted must not be written over before it is read.
      if (isReady && location.hash === known) {
        showLink(writeLink(project, rounded, osm.getVisible()));
        known = location.hash;
      }
    })
    .catch(console.warn);
}

/** After a reload, what the browser kept is whole, where the link lacks the history and the files. */
async function load(isWhole: Promise<boolean> | false): Promise<void> {
  isReady = false;
  known = location.hash;
  const link = await readLink(known);
  osm.setVisible(link.osm);
  const isOpen =
    link.project === undefined || (await isWhole) || (await ground.openProject(link.project));
  await resumed;
  if (link.view && isOpen) {
    const [x, y, resolution, rotation] = link.view;
    map.getView().animate({center: [x, y], resolution, rotation, duration: 0});
  }
  showSources();
  isReady = isOpen;
  if (isOpen) {
    save();
  } else {
    // A link that failed stays in the address bar, to be looked at, until there is other work.
    ground.once('change:system', () => (isReady = true));
  }
}

element('tennessee').onclick = () => ground.openProject(tennessee(DEM));
element('example').onclick = () => ground.openProject(WASHINGTON_CITY);
element('osm').onchange = () => {
  osm.setVisible(element('osm').checked);
  save();
};
ground.on('projectchange', () => {
  packed = undefined;
  showSources();
  save();
});
ground.on('change:system', () =>
  scaleLine.setUnits(ground.getSystem()?.unit === 'm' ? 'metric' : 'us'),
);
map.on('moveend', () => {
  showSources();
  save();
});
window.addEventListener('hashchange', () => void load(false));
void load(isOwnLink() && resumed);
