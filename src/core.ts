// The entry `ol-ground/core`: no DOM and no OpenLayers, so it runs in Node and in workers.
export {GroundError, type GroundWarning} from './GroundError.js';

export {bearingAndDistance} from './geodesy/bearing.js';
export type {Coordinate, Extent, Point} from './geodesy/coordinates.js';
export type {Unit} from './geodesy/units.js';

export type {CoordinateSystem, Factors} from './systems/CoordinateSystem.js';
export {groundSystem, type GroundSystemOptions} from './systems/groundSystem.js';
export type {ProjectionParameters} from './systems/parameters.js';
export {statePlane, type StatePlaneOptions} from './systems/statePlane.js';
export {surfaceSystem, type SurfaceSystemOptions} from './systems/surfaceSystem.js';
export {listZones, type Zone} from './systems/zones.js';
