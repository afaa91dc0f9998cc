// The sections that start folded. They are loaded when the first of them is opened.
export {areaSection} from './area.js';
export {checkLineSection} from './checkLine.js';
export {compareSection} from './compare.js';
export {exportSection} from './export.js';
export {givenSection} from './given.js';
export {pointsSection} from './points.js';
export {terrainSection} from './terrain.js';
