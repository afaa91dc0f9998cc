import 'ol/ol.css';
import 'ol-ground/style.css';
import './main.css';
import {defaults as defaultControls} from 'ol/control/defaults.js';
import ScaleLine from 'ol/control/ScaleLine.js';
import TileLayer from 'ol/layer/Tile.js';
import VectorLayer from 'ol/layer/Vector.js';
import OlMap from 'ol/Map.js';
import OSM from 'ol/source/OSM.js';
import VectorSource from 'ol/source/Vector.js';
import {GroundControl} from 'ol-ground';
import {readLink, writeLink} from './link.js';
import {TENNESSEE, TENNESSEE_POINT, WASHINGTON_CITY} from './places.js';

const DEM = 'jacksboro.tif';
const DEM_CREDIT = 'Tennessee DEM: U.S. Geological Survey, through matplotlib';

// Only this form of the host's name allows cross-origin reads.
const AWS_HOST = 'elevation-tiles-prod.s3.amazonaws.com';
const AWS_TILES = `https://${AWS_HOST}/geotiff/{z}/{x}/{y}.tif`;
const AWS_CREDIT =
  '<a href="https://github.com/tilezen/joerd/blob/master/docs/attribution.md">Terrain Tiles</a>: Mapzen, USGS, NOAA and others';

const element = (id: string) => document.getElementById(id) as HTMLInputElement;

const osm = new TileLayer({source: new OSM(), visible: false});
const credits = new VectorSource();
const ground = new GroundControl({
  terrain: DEM,
  basePoint: location.hash.includes('project=') ? undefined : TENNESSEE_POINT,
});
const map = new OlMap({
  target: 'map',
  layers: [osm, new VectorLayer({source: credits})],
  controls: defaultControls({attributionOptions: {collapsible: false}}).extend([
    new ScaleLine({units: 'us'}),
    ground,
  ]),
});
Object.assign(window, {map, ground});

const isStreaming = () => ground.getTerrain()?.info.name.includes(AWS_HOST) ?? false;

function showSources(): void {
  element('stream').checked = isStreaming();
  element('osm').checked = osm.getVisible();
  const isDemoDem = ground.getTerrain()?.info.name === DEM;
  credits.setAttributions(isStreaming() ? AWS_CREDIT : isDemoDem ? DEM_CREDIT : undefined);
}

/** While a link is being opened, the address bar keeps it. */
let isReady = false;
let saving = Promise.resolve();

function save(): void {
  saving = saving
    .then(async () => {
      const view = map.getView();
      const state = [...(view.getCenter() ?? []), view.getResolution() ?? 0, view.getRotation()];
      const rounded = state.map((value) => Number(value.toPrecision(9)));
      const hash = await writeLink({
        project: ground.saveProject(),
        view: rounded,
        osm: osm.getVisible(),
      });
      if (isReady && ground.getSystem()) {
        history.replaceState(null, '', hash);
      }
    })
    .catch(console.warn);
}

async function load(): Promise<void> {
  isReady = false;
  const link = await readLink(location.hash);
  osm.setVisible(link.osm);
  if (link.project !== undefined) {
    await ground.openProject(link.project);
  }
  if (link.view) {
    const [x, y, resolution, rotation] = link.view;
    map.getView().animate({center: [x, y], resolution, rotation, duration: 0});
  }
  isReady = true;
  showSources();
}

element('tennessee').onclick = async () => {
  if (!isStreaming()) {
    await ground.setTerrain(DEM);
  }
  await ground.openProject(TENNESSEE);
};
element('example').onclick = () => ground.openProject(WASHINGTON_CITY);
element('stream').onchange = async () => {
  await ground.setTerrain(element('stream').checked ? AWS_TILES : DEM);
  showSources();
};
element('osm').onchange = () => {
  osm.setVisible(element('osm').checked);
  save();
};
ground.on('projectchange', () => {
  showSources();
  save();
});
map.on('moveend', save);
window.addEventListener('hashchange', () => void load());
void load();
