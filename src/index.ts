// The entry `ol-ground`: all of the core, and what works on an OpenLayers map.
export * from './core.js';

export {type BasePointEvent, BasePointInteraction} from './map/BasePointInteraction.js';
export {DistortionLayer, type DistortionLayerOptions} from './map/DistortionLayer.js';
export type {GroundErrorEvent} from './map/GroundErrorEvent.js';
export {registerSystem} from './map/registerSystem.js';

export type {StreamService} from './terrain/stream/service.js';
export {GroundControl, type GroundControlOptions} from './ui/GroundControl.js';
