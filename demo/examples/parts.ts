import 'ol/ol.css';
import Map from 'ol/Map.js';
import {fromLonLat} from 'ol/proj.js';
import View from 'ol/View.js';
import {
  BasePointInteraction,
  DistortionLayer,
  groundSystem,
  openTerrain,
  statePlane,
  writeDefinition,
} from 'ol-ground';

const output = document.querySelector('output') as HTMLOutputElement;
const terrain = await openTerrain('../jacksboro.tif');
const tennessee = statePlane('Tennessee');

const layer = new DistortionLayer({system: tennessee, terrain, tolerance: 20});
const interaction = new BasePointInteraction();

interaction.on('basepointset', async ({point}) => {
  const height = await terrain.heightAt(point);
  // A later click may have overtaken this one.
  if (point === interaction.getBasePoint()) {
    const system = height && groundSystem(tennessee, {basePoint: point, ...height});
    layer.setSystem(system);
    output.textContent = system ? writeDefinition(system, 'proj') : 'No height there.';
  }
});

const view = new View({center: fromLonLat([-84.245, 36.3]), zoom: 11});
new Map({target: 'map', layers: [layer], view}).addInteraction(interaction);
