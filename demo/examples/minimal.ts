import 'ol/ol.css';
import 'ol-ground/style.css';
import Map from 'ol/Map.js';
import {GroundControl} from 'ol-ground';

const map = new Map({target: 'map'});
map.addControl(new GroundControl({terrain: '../jacksboro.tif'}));
