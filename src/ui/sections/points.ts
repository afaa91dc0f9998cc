import {html, nothing} from 'lit-html';
import {signed} from '../../formats/keyIn/rows.js';
import {fixed} from '../../formats/numbers.js';
import {systemOf} from '../../formats/project/Project.js';
import {UNIT_SYMBOLS} from '../../geodesy/units.js';
import type {CoordinateSystem} from '../../systems/CoordinateSystem.js';
import {runPaced} from '../../tasks.js';
import type {Context, Section} from '../Context.js';
import {isSameSystem} from '../model/Comparison.js';
import {COORDINATE_KINDS, type CoordinateKind} from '../model/coordinateKinds.js';
import type {Reading} from '../model/placePoints.js';
import type {PointSet} from '../model/PointSet.js';
import {openPointFile, openPoints} from '../openFiles.js';
import {fileName, saveFile} from '../save.js';
import {
  button,
  buttons,
  fileButton,
  heading,
  hint,
  type Options,
  pair,
  select,
  UNIT_OPTIONS,
  warning,
} from '../widgets.js';

const PAGE_ROWS = 20;
const MOST_PROBLEMS = 200;

const ORDERS: Options = [
  ['PNEZD', 'PNEZD: northing first'],
  ['PENZD', 'PENZD: easting first'],
];

function problemList(problems: string[]) {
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
export function pointsSection(context: Context): Section {
  const {model} = context;
  let chosen: CoordinateKind | undefined;
  let page = 0;
  const change = (action: () => unknown) => (action(), model.changed());

  function table(set: PointSet, target: CoordinateSystem | undefined, system: CoordinateSystem) {
    const count = set.placed.points.length;
    const first = (page = Math.min(page, Math.ceil(count / PAGE_ROWS) - 1)) * PAGE_ROWS;
    const last = Math.min(count, first + PAGE_ROWS);
    const convert = set.converter(target);
    const ppm = set.rated(system, model.changed)?.ppm;
    const unit = target && ` (${UNIT_SYMBOLS[target.unit]})`;
    const headings = [
      'Point',
      ...(unit ? [`Northing${unit}`, `Easting${unit}`] : ['Latitude', 'Longitude']),
      'ppm',
      'Description',
    ];
    const rows = Array.from({length: last - first}, (_, row) => {
      const {id, northing, easting, description} = convert(first + row);
      const value = ppm?.[first + row] ?? NaN;
      const cells = [northing, easting].map((number) => fixed(number, target ? 4 : 8));
      return [id, ...cells, Number.isNaN(value) ? '–' : signed(value, 1), description];
    });
    return html`<div class="ol-ground-scroll" role="group" aria-label="Points" tabindex="0">
        <table class="ol-ground-points">
          <thead>
            <tr>
              ${headings.map((text) => html`<th scope="col">${text}</th>`)}
            </tr>
          </thead>
          <tbody>
            ${rows.map(
              (cells) =>
                html`<tr>
                  ${cells.map((text) => html`<td>${text}</td>`)}
                </tr>`,
            )}
          </tbody>
        </table>
      </div>
      ${
        count > PAGE_ROWS
          ? buttons(
              button('Previous', () => change(() => page--), {isOff: page === 0}),
              button('Next', () => change(() => page++), {isOff: last === count}),
              hint(`${first + 1} to ${last} of ${count}`),
            )
          : nothing
      }`;
  }

  function details(set: PointSet, grid: CoordinateSystem, system: CoordinateSystem) {
    const {reading, points, problems, doubts, hasHeader} = set.placed;
    const reread = (changes: Partial<Reading>) =>
      model.attempt(() => openPoints(model, set.file, {...reading, ...changes}));
    const kind = chosen ?? (reading.kind === 'ground' ? 'state-plane' : 'ground');
    const systemFor = (each: CoordinateKind) =>
      ({geographic: undefined, 'state-plane': grid, ground: system})[each];
    const target = systemFor(kind);
    const save = (format: 'txt' | 'csv') =>
      model.attempt(async () => {
        const name = fileName(`${set.file.name.replace(/\.\w+$/, '')} ${kind}`, `.${format}`);
        saveFile(name, await runPaced(set.write(format, target, system)));
        if (problems.length) {
          model.tell(
            `${name} has ${points.length} points. It lacks the ${problems.length} that could not be read.`,
          );
        }
      });
    const isStale = !isSameSystem(set.readIn, systemFor(reading.kind));
    return html`
      ${hint(`${set.file.name}: ${points.length} points`)}
      ${pair(
        select('The file is in', COORDINATE_KINDS, reading.kind, (value) =>
          reread({kind: value, unit: undefined}),
        ),
        select("The file's unit", UNIT_OPTIONS, reading.unit, (unit) => reread({unit})),
      )}
      ${hasHeader ? hint("The file's header gives the column order.") : select('Column order', ORDERS, reading.order, (order) => reread({order}))}
      ${doubts.map(warning)} ${problems.length ? problemList(problems) : nothing}
      ${
        isStale
          ? html`${warning('The system has changed since these points were read. They keep their places on the Earth.')}
            ${buttons(button('Read them in the new system', () => reread({})))}`
          : nothing
      }
      ${heading('Convert')}
      ${select('Convert to', COORDINATE_KINDS, kind, (value) => change(() => (chosen = value)))}
      ${table(set, target, system)}
      ${buttons(
        button('Download for CAD (.txt)', () => save('txt')),
        button('For a spreadsheet (.csv)', () => save('csv')),
      )}
    `;
  }

  function open([file]: File[]) {
    [chosen, page] = [undefined, 0];
    return model.attempt(() => openPointFile(context, file));
  }

  return {
    render() {
      const {points} = model.transient;
      const {design} = model.project;
      const system = systemOf(model.project);
      const close = () => (points?.close(), model.set({points: undefined}));
      return html`
        ${buttons(fileButton('Open points…', '.txt,.csv,.tsv,.pnt,.asc,.dat', open), button('Close points', close, {isOff: !points}))}
        ${
          points && design && system
            ? details(points, design.grid, system)
            : hint('PNEZD or PENZD text, in State Plane, ground, or latitude and longitude.')
        }
      `;
    },
  };
}
