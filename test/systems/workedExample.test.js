import {bearingAndDistance, groundSystem, statePlane} from '../../src/core.js';
import {meanRadius} from '../../src/geodesy/ellipsoid.js';
import {centralParallel} from '../../src/geodesy/lambert.js';
import {BASE, CHECK, dms} from '../support/workedExample.js';

const grid = statePlane('4303');
const ground = groundSystem(grid, {basePoint: BASE.point, ellipsoidHeight: BASE.ellipsoidHeight});
const factors = grid.factorsAt(BASE.point, BASE.ellipsoidHeight);
const {falseEasting, falseNorthing} = ground.parameters;
const line = (system) =>
  bearingAndDistance(system.forward(BASE.point), system.forward(CHECK.point));
const AZIMUTH = 180 - dms(88, 4, 53.6855);
const SECOND = 1 / 3600;

test.each([
  ['central parallel', grid.parameters.originLatitude, 37.7840696241, 1e-10],
  ['keyed-in parallel', ground.parameters.originLatitude, dms(37, 47, 2.650647), 1e-13],
  ['central meridian', ground.parameters.originLongitude, -111.5, 0],
  ['scale on the parallel', grid.parameters.scale, 0.999951297078, 1e-12],
  ['grid factor', factors.grid, 1.000015941378, 1e-12],
  ['convergence', factors.convergence, -dms(1, 13, 53.07), 0.01 * SECOND],
  ['mean radius', meanRadius((BASE.point[1] * Math.PI) / 180), 6372295.7264, 1e-4],
  ['elevation factor', factors.elevation, 0.999870540191, 1e-12],
  ['combined factor, by NGS NCAT', factors.combined, 0.99988648, 1e-8],
  ['exact ground scale', grid.parameters.scale / factors.combined, 1.000064824932, 2e-12],
  ['keyed-in ground scale', ground.parameters.scale, 1.000064825, 0],
  ['base point, State Plane', grid.forward(BASE.point), BASE.grid, 1e-4],
  ['check point, State Plane', grid.forward(CHECK.point), CHECK.grid, 1e-4],
  ['base point, ground', ground.forward(BASE.point), BASE.ground, 1e-5],
  ['check point, ground', ground.forward(CHECK.point), CHECK.ground, 1e-4],
  [
    'base point with a zero false origin',
    [BASE.ground[0] - falseEasting, BASE.ground[1] - falseNorthing],
    [-585968.71916, -231799.04488],
    0.001,
  ],
  ['false origin', [falseEasting, falseNorthing], [940483.18616, 749393.08618], 0.001],
  ['false northing, by PROJ', falseNorthing, 749393.0865, 1e-4],
  ['grid bearing', line(grid).azimuth, AZIMUTH, 0.001 * SECOND],
  ['grid distance', line(grid).distance, 2537.2855, 1e-4],
  ['ground bearing', line(ground).azimuth, AZIMUTH, 0.001 * SECOND],
  ['ground distance', line(ground).distance, 2537.5736, 1e-4],
])('%s', (_, actual, expected, tolerance) => {
  expect(actual).toBeWithin(expected, tolerance);
});

test('parallels 42.12° and 44° become one', () => {
  const {latitude, scale} = centralParallel(42.12, 44);
  expect([latitude, scale]).toBeWithin([43.06243675312825, 0.999865901971224], 1e-12);
});
