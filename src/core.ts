// The entry `ol-ground/core`: no DOM and no OpenLayers, so it runs in Node and in workers.
export {GroundError, type GroundWarning} from './GroundError.js';

export {bearingAndDistance} from './geodesy/bearing.js';
export type {Coordinate, Extent, Point} from './geodesy/coordinates.js';
export {parseLatitude, parseLongitude} from './geodesy/parseAngle.js';
export type {Unit} from './geodesy/units.js';

export type {CoordinateSystem, Factors} from './systems/CoordinateSystem.js';
export {groundSystem, type GroundSystemOptions} from './systems/groundSystem.js';
export type {ProjectionParameters} from './systems/parameters.js';
export {statePlane, type StatePlaneOptions} from './systems/statePlane.js';
export {surfaceSystem, type SurfaceSystemOptions} from './systems/surfaceSystem.js';
export {listZones, type Zone} from './systems/zones.js';
export {findZone} from './systems/findZone.js';
export {publishedSystem, type PublishedSystemOptions} from './systems/published/publishedSystem.js';
export {findSystems, type FindSystemsOptions} from './analysis/findSystems.js';

export {openTerrain} from './terrain/openTerrain.js';
export type {
  Height,
  Terrain,
  TerrainInfo,
  TerrainOptions,
  TerrainSource,
} from './terrain/Terrain.js';

export {analyzeArea, type AreaOptions} from './analysis/analyzeArea.js';
export type {Area} from './analysis/area.js';
export {bestScale} from './analysis/bestScale.js';
export {distortionGrid, type DistortionGridOptions} from './analysis/distortionGrid.js';
export type {AreaStatistics} from './analysis/Distribution.js';
export {type FitOptions, fitSystem} from './analysis/fitSystem.js';

export type {LineString, Section} from './analysis/lines/line.js';
export {profileLine, type ProfilePoint} from './analysis/lines/profileLine.js';
export {splitLine, type SplitOptions} from './analysis/lines/splitLine.js';

export {readCenterline} from './formats/areas/readCenterline.js';
export {readArea} from './formats/areas/readArea.js';
export {readControl} from './formats/control/readControl.js';
export type {ControlPoint} from './formats/control/Control.js';
export {readDefinition} from './crs/readDefinition.js';
export {type DefinitionFormat, writeDefinition} from './crs/writeDefinition.js';
export {readPoints, type ReadPointsOptions} from './formats/points/readPoints.js';
export {
  type PointFormat,
  writePoints,
  type WritePointsOptions,
} from './formats/points/writePoints.js';
export {type ProjectSummary, readProject} from './project/file/readProject.js';
export type {SurveyPoint} from './formats/points/PointFile.js';
