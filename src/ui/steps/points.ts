import {html, nothing} from 'lit-html';
import {isGeographic} from '../../formats/points/fileColumns.js';
import type {PointFormat} from '../../formats/points/writePoints.js';
import {fixed} from '../../geodesy/numbers.js';
import {UNIT_NAMES} from '../../geodesy/units.js';
import {sectionIndex, wordsFor} from '../../project/Choice.js';
import {openFiles} from '../../project/commands/openFiles.js';
import {
  closePoints,
  readInSection,
  rereadPoints,
  settlePoints,
} from '../../project/commands/points.js';
import {areAstray, conversion, pointsRefusal, unsettledSystem} from '../../project/points.js';
import {
  COORDINATE_TYPES,
  type CoordinateType,
  inUse,
  type Points,
  systemFor,
} from '../../project/Project.js';
import {signed} from '../../project/rows.js';
import {otherSections, sibling} from '../../project/sections.js';
import type {CoordinateSystem} from '../../systems/CoordinateSystem.js';
import {gridLabel} from '../../systems/gridNames.js';
import {sameCoordinates, titleOf} from '../../systems/identity.js';
import type {Context} from '../Context.js';
import {openAndShow} from '../openAndShow.js';
import {save} from '../save.js';
import {
  button,
  buttons,
  down,
  fileButton,
  hint,
  type Options,
  select,
  tableHead,
  UNIT_OPTIONS,
  warning,
} from '../widgets.js';
import {typeOptions} from './coordinateTypes.js';
import {pointColumns} from './pointColumns.js';

const PAGE_ROWS = 10;
const MOST_PROBLEMS = 200;

function problemList(problems: readonly string[]) {
  const more = problems.length - MOST_PROBLEMS;
  return html`<div
    class="ol-ground-warning ol-ground-scroll"
    role="group"
    aria-label="Bad rows"
    tabindex="0"
  >
    <p>
      ${problems.length} ${problems.length > 1 ? 'rows' : 'row'} could not be read, and will be
      missing from exports:
    </p>
    ${problems.slice(0, MOST_PROBLEMS).map((problem) => html`<p>${problem}</p>`)}
    ${more > 0 ? html`<p>And ${more} more.</p>` : nothing}
  </div>`;
}

/** Point files: their distortion, and converting them. */
export function pointFiles(context: Context): () => unknown {
  const {workspace} = context;
  const columns = pointColumns(context);
  /** What the user has chosen for the file that is open. */
  let view: {file?: unknown; target?: CoordinateType; page: number} = {page: 0};
  const change = (changes: Partial<typeof view>) => {
    view = {...view, ...changes};
    workspace.changed();
  };

  function table(points: Points, target: CoordinateSystem | undefined) {
    const {rows} = points.file;
    const first = view.page * PAGE_ROWS;
    const last = Math.min(rows.length, first + PAGE_ROWS);
    const {convert} = conversion(workspace.project, points, target);
    const ppm = workspace.figures.points.rated?.ppm;
    const headings = [
      'Point',
      ...(target ? ['Northing', 'Easting'] : ['Latitude', 'Longitude']),
      'ppm',
      'Elevation',
      'Description',
    ];
    const cells = rows.slice(first, last).map((row, index) => {
      const {id, northing, easting, elevation, description} = convert(row);
      const value = ppm?.[first + index] ?? NaN;
      const position = [northing, easting].map((each) =>
        Number.isNaN(each) ? '–' : fixed(each, target ? 4 : 8),
      );
      return [
        id,
        ...position,
        Number.isNaN(value) ? '–' : signed(value, 1),
        elevation === undefined ? '' : fixed(elevation, 3),
        description,
      ];
    });
    return html`<div
        class="ol-ground-scroll"
        role="group"
        aria-label="Converted points"
        tabindex="0"
      >
        <table class="ol-ground-points">
          ${tableHead(headings)}
          <tbody>
            ${cells.map(
              (row) =>
                html`<tr>
                  ${row.map((text) => html`<td>${text}</td>`)}
                </tr>`,
            )}
          </tbody>
        </table>
      </div>
      ${
        rows.length > PAGE_ROWS
          ? buttons(
              button('Previous', () => change({page: view.page - 1}), {isOff: first === 0}),
              button('Next', () => change({page: view.page + 1}), {isOff: last === rows.length}),
              hint(`${first + 1} to ${last} of ${rows.length}`),
            )
          : nothing
      }`;
  }

  function readingFields(points: Points) {
    const {project} = workspace;
    const {file, type, system} = points;
    const reread = (said: Parameters<typeof rereadPoints>[0]) =>
      workspace.attempt(rereadPoints(said));
    const isEarlier = !sameCoordinates(system, systemFor(type, project));
    const types = typeOptions(project, type).slice(0, isGeographic(file) ? 1 : undefined);
    const set = isGeographic(file) ? undefined : project.adopted;
    const others = set
      ? otherSections(set)
          .map((each) => sectionIndex(set, each))
          .map((index) => [`${index}`, `Section ${index + 1}`] as const)
      : [];
    const section = set && !sameCoordinates(system, set.system) ? sectionIndex(set, system) : -1;
    const selected = !isEarlier ? type : section < 0 ? '' : `${section}`;
    const earlier: Options = selected ? [] : [['', 'An earlier system']];
    function say(value: string) {
      const own = COORDINATE_TYPES.find((each) => each === value);
      return own
        ? reread({type: own})
        : value && set && workspace.attempt(readInSection(sibling(set, Number(value)).system));
    }
    return [
      down(
        select('The file is in', [...earlier, ...types, ...others], selected, say),
        select(system ? "The file's unit" : 'Elevations in', UNIT_OPTIONS, points.unit, (unit) =>
          reread({unit}),
        ),
      ),
      system
        ? hint(`Read in ${titleOf(isEarlier ? system : (systemFor(type, project) ?? system))}.`)
        : nothing,
    ];
  }

  function converted(points: Points) {
    const {project, figures} = workspace;
    const used = inUse(project);
    if (!project.design || !used) {
      return hint('Set a base point, so that there is a system to convert them to.');
    }
    const foreign = pointsRefusal(project);
    if (foreign) {
      return warning(foreign);
    }
    const type =
      view.target ?? (points.type === 'ground' && !points.convertedTo ? 'grid' : 'ground');
    const target = systemFor(type, project);
    const download = (format: PointFormat) => () => save(context, {kind: 'points', type, format});
    const across = conversion(project, points, target).warning;
    const settle = button('Say what that means', () => workspace.attempt(settlePoints), {
      look: 'link',
    });
    const {error} = figures.points;
    return [
      down(
        select('Convert to', typeOptions(project, type), type, (value) => change({target: value})),
      ),
      across ? warning(across) : nothing,
      unsettledSystem(project)
        ? warning('Their system has changed, so they have no coordinates yet.', settle)
        : areAstray(project)
          ? nothing
          : [
              table(points, target),
              hint(
                `${target ? `In ${UNIT_NAMES[target.unit]}, in ${titleOf(target)}. ` : `Elevations are in ${UNIT_NAMES[points.unit]}. `}The ppm are those of "${wordsFor(used).name}".`,
              ),
            ],
      error ? warning(`The points have no heights. ${error.message}`) : nothing,
      buttons(
        button('Download for CAD (.txt)', download('pnezd')),
        button('For a spreadsheet (.csv)', download('csv')),
        target ? [button('LandXML', download('landxml')), button('DXF', download('dxf'))] : nothing,
      ),
    ];
  }

  return () => {
    const {project, figures} = workspace;
    const {points} = project;
    view = view.file === points?.file ? view : {file: points?.file, page: 0};
    const open = (files: File[]) => openAndShow(context, openFiles(files, 'points'));
    const warnings = figures.pointWarnings.map((text) => warning(text));
    const {name, rows = [], problems = []} = points?.file ?? {};
    return html`
      ${buttons(
        fileButton('Open points…', '.txt,.csv,.tsv,.pnt,.asc,.dat', open),
        points ? button('Close points', () => workspace.attempt(closePoints)) : nothing,
      )}
      ${
        workspace.unopened.points
          ? columns()
          : points
            ? html`<p><b>${name}</b>: ${rows.length} ${rows.length > 1 ? 'points' : 'point'}</p>
                ${columns()} ${readingFields(points)} ${warnings}
                ${problems.length ? problemList(problems) : nothing} ${converted(points)}`
            : hint(
                `PNEZD or PENZD text, in ${project.design ? gridLabel(project.design.grid) : 'grid coordinates'}, the system in use, or latitude and longitude.`,
              )
      }
    `;
  };
}
