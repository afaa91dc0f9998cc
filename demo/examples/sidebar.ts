import 'ol/ol.css';
import 'ol-ground/style.css';
import MousePosition from 'ol/control/MousePosition.js';
import {createStringXY} from 'ol/coordinate.js';
import Map from 'ol/Map.js';
import {GroundControl, registerSystem} from 'ol-ground';

const ground = new GroundControl({
  terrain: '../jacksboro.tif',
  basePoint: [-84.245, 36.3],
  target: 'sidebar',
});
const position = new MousePosition({coordinateFormat: createStringXY(2)});

ground.on('change:system', () => {
  const system = ground.getSystem();
  if (system) {
    position.setProjection(registerSystem(system));
  }
});

new Map({target: 'map', controls: [ground, position]});
