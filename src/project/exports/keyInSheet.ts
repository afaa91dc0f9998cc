// What the key-in sheet says.
import {lineIn} from '../../analysis/checkLine.js';
import type {Row, Sheet} from '../../formats/writeSheet.js';
import type {Point} from '../../geodesy/coordinates.js';
import {formatBearing, formatLatitude, formatLongitude} from '../../geodesy/formatAngle.js';
import {lengthText} from '../../geodesy/formatLength.js';
import {sameBearings} from '../../geodesy/gridFactor.js';
import {fixed} from '../../geodesy/numbers.js';
import {METERS_PER_UNIT, UNIT_NAMES, UNIT_SYMBOLS} from '../../geodesy/units.js';
import type {CoordinateSystem} from '../../systems/CoordinateSystem.js';
import {gridLabel, gridTitle} from '../../systems/gridNames.js';
import {METHOD_NAMES} from '../../systems/parameters.js';
import {inVariant} from '../../systems/variants.js';
import {singleLine} from '../../text/decode.js';
import {type Choice, type SurfaceFactor, wordsFor} from '../Choice.js';
import {controlOf} from '../heights.js';
import type {Design, Inputs, Project} from '../Project.js';
import {reportText} from '../report.js';
import {
  angleRow,
  coordinateRows,
  factorRows,
  FALSE_ORIGINS,
  falseOriginRows,
  heightRows,
  methodName,
  parameterRows,
  signed,
  subtitleOf,
} from '../rows.js';
import {anchoredDesign, anchorsOf} from './anchors.js';

const CHECKED =
  'No file has been tried in CAD or field software. After keying in or importing, confirm both points.';

const positionRows = ([longitude, latitude]: Point) => [
  angleRow('Latitude', latitude, formatLatitude, 5),
  angleRow('Longitude', longitude, formatLongitude, 5),
];

/** An oblique Mercator has two false origins, and programs differ in which they ask for. */
function projectionRows(system: CoordinateSystem): Row[] {
  const {method, variant} = system.parameters;
  if (!variant) {
    return [['Method', methodName(system)], ...parameterRows(system)];
  }
  const origins = (['A', 'B'] as const).flatMap((each) =>
    falseOriginRows(inVariant(system, each)).map(([label, value]): Row => [
      `${label}, variant ${each}`,
      value,
      `at the ${FALSE_ORIGINS[each]}`,
    ]),
  );
  const remark = 'key in the one pair that is for your variant';
  return [
    ['Method', METHOD_NAMES[method], remark],
    ...parameterRows(system).slice(0, -2),
    ...origins,
  ];
}

const list = (rows: Row[]) =>
  rows.map(([label, value]) => `${label.toLowerCase()} ${value}`).join(', ');

/** How a system stands to the grid and to the ground. */
function relation(system: CoordinateSystem, {grid, basePoint, height}: Design): string[] {
  const zone = gridTitle(grid);
  const own = system.factorsAt(basePoint, height.ellipsoidHeight);
  const isScaled = system.parameters.scale !== grid.parameters.scale;
  const ratio = fixed(system.parameters.scale / grid.parameters.scale, 9);
  const keepsBearings = sameBearings(system.parameters, grid.parameters);
  // The grid in another unit is still that grid. With another false origin, it is not.
  const [here, there] = [system, grid].map((each) =>
    each.forward(basePoint).map((value) => value * METERS_PER_UNIT[each.unit]),
  );
  const isMoved = Math.hypot(here[0] - there[0], here[1] - there[1]) > 0.001;
  const isZone = !!(system.code && system.zone) || (keepsBearings && !isScaled && !isMoved);
  return [
    keepsBearings
      ? `Bearings are grid bearings of ${zone}${isScaled ? `; distances are its grid distances × ${ratio}` : ''}.`
      : `Bearings are grid bearings of this projection, not those of ${zone}.`,
    `At the base point (${list([...positionRows(basePoint), ...heightRows(height, system.unit).slice(-1)])}), distances differ from ground by ${signed(own.ppm, 1)} ppm.`,
    ...(isZone ? [] : [`These are not ${gridLabel(grid)} coordinates.`]),
  ];
}

/** The numbers as they were typed from the agency's plans, to be checked against those. */
function surfaceText(
  {factor, direction, northing, easting}: SurfaceFactor,
  {unit}: CoordinateSystem,
  grid: string,
): string {
  const plus = (value: number) =>
    `${value < 0 ? '−' : '+'} ${Math.abs(value)} ${UNIT_SYMBOLS[unit]}`;
  return `Coordinates are ${grid}'s ${direction === 'divide' ? '÷' : '×'} ${factor}, then northing ${plus(northing)} and easting ${plus(easting)}.`;
}

function statement(choice: Choice, design: Design | undefined): string {
  const {system} = choice;
  const surface = choice.kind === 'surface' && choice.surface;
  const code = system.code ? ` (${system.code})` : '';
  return [
    `Coordinates are in "${singleLine(system.name)}"${code}, on ${system.datum}, in ${UNIT_NAMES[system.unit]}.`,
    `Projection: ${methodName(system)}; ${list(parameterRows(system))}.`,
    ...(surface
      ? [surfaceText(surface, system, design ? gridLabel(design.grid) : 'the grid')]
      : []),
    ...(design ? relation(system, design) : []),
  ].join(' ');
}

function provenance(inputs: Inputs, design: Design): string[] {
  const control = controlOf(inputs);
  if (control) {
    const epoch = control.epoch ? `, epoch ${control.epoch}` : '';
    return [
      `The base point is from ${control.source}, on ${control.datum}${epoch}. ${reportText(control, inputs, design)}`,
    ];
  }
  return inputs.origin?.kind === 'map'
    ? ['The base point was picked on a map, and is not a surveyed position.']
    : [];
}

/** The base point, the factors there and the check point, beside the grid's. */
function anchoredTables(design: Design, choice: Choice, check: Point): Sheet['sections'] {
  const {kind, system} = choice;
  const {grid, basePoint, height} = design;
  const isGrid = kind === 'grid';
  const systems = [
    [gridLabel(grid), grid] as const,
    ...(isGrid ? [] : [[wordsFor(choice).coordinates, system] as const]),
  ];
  const coordinates = (point: Point) =>
    systems.flatMap(([label, each]) => coordinateRows(label, each, point));
  const factorsOf = (each: CoordinateSystem) =>
    factorRows(each.factorsAt(basePoint, height.ellipsoidHeight), height);
  const {combined, ppm, convergence} = factorsOf(system);
  return [
    {
      heading: kind === 'section' ? "The section's base point, which is no monument" : 'Base point',
      rows: [
        ...positionRows(basePoint),
        ...coordinates(basePoint),
        ...heightRows(height, system.unit),
      ],
    },
    {
      heading: 'Check point',
      rows: [
        ...positionRows(check),
        ...coordinates(check),
        ...systems.map(([label, each]): Row => {
          const {azimuth, distance} = lineIn(each, basePoint, check);
          return [`From base, ${label}`, formatBearing(azimuth), lengthText(distance, each.unit)];
        }),
      ],
    },
    {
      heading: `${gridTitle(grid)}, at the base point`,
      rows: Object.values(factorsOf(grid)),
      ...(!isGrid && {
        more: {
          heading: 'This system, at the base point',
          rows: [combined, ppm, convergence].map(([label, value]): Row => [label, value]),
        },
      }),
    },
  ];
}

/** The date where the user is, as 2026-01-31. */
const dayOf = (date: Date) =>
  new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);

export function keyInSheet(
  project: Project,
  choice: Choice,
  warnings: string[],
  date = new Date(),
): Sheet {
  const {system} = choice;
  const design = anchoredDesign(project, choice);
  const anchors = anchorsOf(project, choice);
  const unanchored = () =>
    anchors.map(({point}, index) => ({
      heading: `Check point ${index + 1}, made up, on ${system.datum}`,
      rows: [
        ...positionRows(point),
        ...coordinateRows(wordsFor(choice).coordinates, system, point),
      ],
    }));
  return {
    title: singleLine(system.name),
    subtitle: `${subtitleOf(choice)} · ${dayOf(date)}`,
    sections: [
      {
        heading: 'Key in',
        rows: [
          ['Datum', system.datum],
          ['Unit', UNIT_NAMES[system.unit]],
          ...projectionRows(system),
        ],
      },
      ...(design ? anchoredTables(design, choice, anchors[1].point) : unanchored()),
    ],
    statement: statement(choice, design),
    notes: [
      ...warnings,
      ...(design && design === project.design ? provenance(project.inputs, design) : []),
      CHECKED,
    ],
  };
}
