import {html, nothing} from 'lit-html';
import {signed} from '../../formats/keyIn/rows.js';
import type {PointFormat} from '../../formats/points/writePoints.js';
import {fixed} from '../../geodesy/numbers.js';
import {UNIT_NAMES} from '../../geodesy/units.js';
import {
  closePoints,
  readInSection,
  rereadPoints,
  settlePoints,
} from '../../project/commands/points.js';
import {pointsForeignText} from '../../project/datumFrames.js';
import {isGeographic} from '../../project/pointColumns.js';
import {areAstray, converter, unsettledSystem} from '../../project/points.js';
import {
  type Frame,
  FRAMES,
  inUse,
  KIND_NAMES,
  type Points,
  systemFor,
} from '../../project/Project.js';
import {release} from '../../project/release.js';
import {sectionIndex} from '../../project/sections.js';
import type {CoordinateSystem} from '../../systems/CoordinateSystem.js';
import {sameCoordinates, titleOf} from '../../systems/identity.js';
import {loadPart} from '../../tasks.js';
import type {Context} from '../Context.js';
import {openPointFile} from '../openFiles.js';
import {saveFile} from '../save.js';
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
import {frameOptions} from './frames.js';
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
  let view: {file?: unknown; target?: Frame; page: number} = {page: 0};
  const change = (changes: Partial<typeof view>) => {
    view = {...view, ...changes};
    workspace.changed();
  };

  async function download(frame: Frame, format: PointFormat) {
    const file = await release(workspace, {hasPoints: true}, async (project) => {
      const {pointFile} = await loadPart('The point writer', import('../export/pointFile.js'));
      return pointFile(context, project, frame, format);
    });
    const {rows = [], problems = []} = workspace.project.points?.file ?? {};
    if (file) {
      saveFile(file.name, file.content);
      const lacking = `${file.name} has ${rows.length} points. It lacks the ${problems.length} that could not be read.`;
      workspace.tell(problems.length ? lacking : undefined);
    }
  }

  function table(points: Points, target: CoordinateSystem | undefined) {
    const {rows} = points.file;
    const first = view.page * PAGE_ROWS;
    const last = Math.min(rows.length, first + PAGE_ROWS);
    const convert = converter(points, target);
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
    const {file, frame, system} = points;
    const reread = (said: Parameters<typeof rereadPoints>[0]) =>
      workspace.attempt(rereadPoints(said));
    const isEarlier = !sameCoordinates(system, systemFor(frame, project));
    const frames = frameOptions(project, frame).slice(0, isGeographic(file) ? 1 : undefined);
    const {sections = [], system: used} = (!isGeographic(file) && project.adopted) || {};
    const others = sections.flatMap((each, index) =>
      sameCoordinates(each.system, used) ? [] : [[`${index}`, `Section ${index + 1}`] as const],
    );
    const section = sectionIndex({system, sections});
    const selected = !isEarlier ? frame : section < 0 ? '' : `${section}`;
    const earlier: Options = selected ? [] : [['', 'An earlier system']];
    function say(value: string) {
      const own = FRAMES.find((each) => each === value);
      return own
        ? reread({frame: own})
        : value && workspace.attempt(readInSection(sections[Number(value)].system));
    }
    return [
      down(
        select('The file is in', [...earlier, ...frames, ...others], selected, say),
        select(system ? "The file's unit" : 'Elevations in', UNIT_OPTIONS, points.unit, (unit) =>
          reread({unit}),
        ),
      ),
      system
        ? hint(`Read in ${titleOf(isEarlier ? system : (systemFor(frame, project) ?? system))}.`)
        : nothing,
    ];
  }

  function conversion(points: Points) {
    const {project, figures} = workspace;
    const used = inUse(project);
    if (!project.design || !used) {
      return hint('Set a base point, so that there is a system to convert them to.');
    }
    const foreign = pointsForeignText(project);
    if (foreign) {
      return warning(foreign);
    }
    const frame =
      view.target ?? (points.frame === 'ground' && !points.convertedTo ? 'state-plane' : 'ground');
    const target = systemFor(frame, project);
    const save = (format: PointFormat) => () =>
      download(frame, format).catch((error: unknown) => workspace.fail(error));
    const settle = button('Say what that means', () => workspace.attempt(settlePoints), {
      look: 'link',
    });
    const {error} = figures.points;
    return [
      down(
        select('Convert to', frameOptions(project, frame), frame, (value) =>
          change({target: value}),
        ),
      ),
      unsettledSystem(project)
        ? warning('Their system has changed, so they have no coordinates yet.', settle)
        : areAstray(project)
          ? nothing
          : [
              table(points, target),
              hint(
                `${target ? `In ${UNIT_NAMES[target.unit]}, in ${titleOf(target)}. ` : `Elevations are in ${UNIT_NAMES[points.unit]}. `}The ppm are those of "${KIND_NAMES[used.kind]}".`,
              ),
            ],
      error ? warning(`The points have no heights. ${error.message}`) : nothing,
      buttons(
        button('Download for CAD (.txt)', save('pnezd')),
        button('For a spreadsheet (.csv)', save('csv')),
        target ? [button('LandXML', save('landxml')), button('DXF', save('dxf'))] : nothing,
      ),
    ];
  }

  return () => {
    const {project, figures} = workspace;
    const {points} = project;
    view = view.file === points?.file ? view : {file: points?.file, page: 0};
    const open = ([file]: File[]) => openPointFile(context, file);
    const doubts = figures.pointDoubts.map((text) => warning(text));
    const {name, rows = [], problems = []} = points?.file ?? {};
    return html`
      ${buttons(
        fileButton('Open points…', '.txt,.csv,.tsv,.pnt,.asc,.dat', open),
        points ? button('Close points', () => workspace.attempt(closePoints)) : nothing,
      )}
      ${
        context.unreadPoints
          ? columns()
          : points
            ? html`<p><b>${name}</b>: ${rows.length} ${rows.length > 1 ? 'points' : 'point'}</p>
                ${columns()} ${readingFields(points)} ${doubts}
                ${problems.length ? problemList(problems) : nothing} ${conversion(points)}`
            : hint(
                'PNEZD or PENZD text, in State Plane, the system in use, or latitude and longitude.',
              )
      }
    `;
  };
}
