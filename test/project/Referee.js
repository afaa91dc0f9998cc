// Watches a workspace, and holds it to the six rules of docs/contributing.md. It judges by what it
// saw asked and answered, and by arithmetic of its own.
import assert from 'node:assert/strict';
import {readDefinition} from '../../src/core.js';
import {parseProject} from '../../src/project/file/parseProject.js';
import {writeProject} from '../../src/project/file/writeProject.js';
import {heightOn, placeOf, PLACES} from './world.js';

export const usedIn = ({adopted, design}) => adopted?.system ?? design?.ground;
const frameOf = (system) => /2022|WGS|NAD83/.exec(system?.datum)?.[0];
const numbersOf = (system) => JSON.stringify([system?.parameters, system?.unit, frameOf(system)]);
const pointsSystem = (project) =>
  ({grid: project.design?.grid, ground: usedIn(project)})[project.points?.type];

const ringOf = ({type, coordinates}) => (type === 'Polygon' ? coordinates : coordinates[0])[0];

/** The share within tolerance and the share with heights, from a plain grid of exact factors. */
function measure(system, {area, radius, design, settings}, terrainName) {
  const [x, y] = design?.basePoint ?? [];
  const [dx, dy] = [radius / 111_195 / Math.cos((y * Math.PI) / 180), radius / 111_195];
  const [[west, east], [south, north]] = [
    [x, dx],
    [y, dy],
  ].map(([middle, half], axis) => {
    const values = area ? ringOf(area).map((point) => point[axis]) : [middle - half, middle + half];
    return [Math.min(...values), Math.max(...values)];
  });
  const counts = {all: 0, covered: 0, within: 0};
  for (let cell = 0; cell < 30 * 8; cell++) {
    const [u, v] = [(Math.floor(cell / 8) + ((cell % 8) + 0.5) / 8) / 30, ((cell % 8) + 0.5) / 8];
    if (area || Math.hypot(u - 0.5, v - 0.5) <= 0.5) {
      const point = [west + u * (east - west), south + v * (north - south)];
      const height = heightOn(terrainName, point);
      counts.all++;
      if (!Number.isNaN(height)) {
        counts.covered++;
        counts.within += Math.abs(system.factorsAt(point, height).ppm) <= settings.tolerance;
      }
    }
  }
  return {within: counts.within / counts.covered, covered: counts.covered / counts.all};
}

export class Referee {
  /** What is being done: `{name, by, answers}`, where the answers are `{question, index}`. */
  turn = {name: 'start', by: 'host', answers: []};
  /** A breach that was seen inside the workspace's own call, where it cannot be thrown. */
  breach;
  #world;
  #seen;
  #last;
  #checked = {};

  /** For each point file, the systems that the user has called conversions. */
  #conversions = new Map();

  /** `seen` counts the situations that were met, so that a test can show that it met them. */
  constructor(world, seen) {
    this.#world = world;
    this.#seen = seen;
    this.#last = world.workspace.history;
    world.onChange = () => {
      const {history} = world.workspace;
      const before = this.#last;
      this.#last = history;
      try {
        return history !== before && this.#checkChange(before, history);
      } catch (error) {
        return (this.breach ??= error);
      }
    };
  }

  count(name) {
    this.#seen[name] = (this.#seen[name] ?? 0) + 1;
  }

  checkState() {
    if (this.breach) {
      throw this.breach;
    }
    const {project, question, figures, preview, drag} = this.#world.workspace;
    assert.ok(
      !question || question.code !== 'move' || project.locked,
      'rule 2: asked while unlocked',
    );
    assert.equal(
      figures.shown?.system,
      preview?.system ?? usedIn(drag?.project ?? project),
      'rule 1',
    );
    this.#checkFigures();
    if (project !== this.#checked.project) {
      this.#checkPlace(project);
      const file = writeProject({...project, terrain: undefined});
      assert.deepEqual(
        JSON.parse(writeProject(parseProject(file))),
        JSON.parse(file),
        'rule 6: the project file',
      );
      this.#checked.project = project;
    }
  }

  /** Reads a file that has just left, and holds it against what is on screen. */
  checkExport(request, {content}) {
    const {figures, unapplied, question, project, notice} = this.#world.workspace;
    const {system} = figures.shown;
    assert.deepEqual([unapplied, question, project.locked], [[], undefined, true], 'rules 1 and 2');
    this.count(`${request.kind} left`);
    if (request.kind === 'points') {
      return this.#checkLeftPoints(project, content, notice);
    }
    const left =
      request.kind === 'project' ? usedIn(parseProject(content)) : readDefinition(content);
    const point = [system.parameters.originLongitude + 0.1, system.parameters.originLatitude + 0.1];
    const [ours, theirs] = [system, left].map((each) => each.forward(point));
    const gap = Math.hypot(ours[0] - theirs[0], ours[1] - theirs[1]);
    assert.ok(
      gap < 1e-4 && left.datum === system.datum,
      'rule 1: another system left than is on screen',
    );
  }

  /** They left in the system in use. */
  #checkLeftPoints(project, content, notice) {
    const {points, design} = project;
    const [from, to] = [points.system ?? design.grid, usedIn(project)];
    if (frameOf(from) !== frameOf(to)) {
      assert.ok([from, to].map(frameOf).includes('WGS'), 'points left on another frame');
      assert.match(notice.text, /nothing is shifted/, 'points crossed frames unannounced');
      this.count('points crossed frames');
    }
    const [{northing, easting}] = points.file.rows;
    const meters = (unit) => ({m: 1, ft: 0.3048, 'us-ft': 1200 / 3937})[unit];
    const ratio = points.system ? meters(points.unit) / meters(from.unit) : 1;
    const [x, y] = to.forward(
      points.system?.inverse([easting * ratio, northing * ratio]) ?? [easting, northing],
    );
    const [, north, east] = content.split(',').map(Number);
    assert.ok(Math.hypot(north - y, east - x) < 2e-4, 'rule 4: other numbers left');
    if (points.system) {
      const numbers = numbersOf(pointsSystem(project));
      const isConverted = this.#conversions.get(points.file.text)?.has(numbers);
      assert.ok(numbers === numbersOf(points.system) || isConverted, 'rule 4: exported unsettled');
      this.count(isConverted ? 'converted points left' : 'unconverted points left');
    }
  }

  #checkChange(was, is) {
    const [before, after] = [was, is].map(({steps, index}) => steps[index].project);
    const {name, by, answers} = this.turn;

    if (name === 'undo' || name === 'redo') {
      assert.ok(
        Object.is(after, was.steps[was.index + (name === 'undo' ? -1 : 1)].project),
        'rule 6',
      );
      return this.count(name);
    }
    if (is.index === was.index) {
      const isSetUp = by === 'host' && !usedIn(before) && was.steps.length === 1;
      assert.ok(isSetUp || (name === 'export' && after.locked), `rule 6: ${name} cannot be undone`);
    } else {
      assert.ok(
        Object.is(is.steps[is.index - 1].project, before),
        `rule 6: ${name} cannot be undone`,
      );
    }

    const yes = answers.find(({question}) =>
      ['move', 'elsewhere', 'datum'].includes(question.code),
    );
    const isMoved = usedIn(before) && numbersOf(usedIn(before)) !== numbersOf(usedIn(after));
    if (before.locked && by === 'user' && isMoved) {
      assert.ok(yes, `rule 2: ${name} changed a locked system unasked`);
      this.#checkShift(yes.question, before, after);
    }
    assert.ok(by === 'user' || !answers.length, 'rule 2: a host was asked');
    if (['label', 'tolerance', 'export', 'unlock', 'check line'].includes(name)) {
      assert.ok(!isMoved, `rule 2: ${name} changed a parameter`);
    }
    if (name === 'dem' && before.locked && isMoved) {
      assert.equal(yes?.question.code, 'elsewhere', 'rule 2: terrain changed a locked system');
    }
    const locks = ['position', 'coordinates', 'adopt', 'surface', 'prj', 'points', 'export'];
    assert.ok(after.locked || !locks.includes(name), `rule 2: ${name} did not lock it`);
    if (before.locked && !after.locked && by === 'user') {
      assert.ok(yes || ['unlock', 'project'].includes(name), `rule 2: ${name} unlocked it`);
    }
    this.#checkPoints(before.points, after);
    if (
      is.steps[is.index].label === 'the new project' &&
      is.index !== was.index &&
      name !== 'project'
    ) {
      this.#checkNewProject(after);
    }
  }

  /** Rule 3: it has nothing of the last one. A few actions bring a grid, a datum or a height of their own. */
  #checkNewProject({inputs, terrain, settings, checkLine}) {
    const own =
      {position: ['grid', 'datum', 'height'], grid: ['grid', 'unit', 'datum']}[this.turn.name] ??
      [];
    const kept = Object.keys(inputs).filter(
      (key) => inputs[key] && !['basePoint', 'origin', ...own].includes(key),
    );
    assert.deepEqual(
      [kept, terrain.options.geoid, settings.tolerance, checkLine],
      [[], undefined, 20, undefined],
      'rule 3: inherited',
    );
    this.count('new project');
  }

  #checkShift({code, lines}, before, after) {
    const [from, to] = [before, after].map(usedIn);
    const point = before.design?.basePoint;
    const stated = /by (?:up to|under) ([\d,.]+)/.exec(lines[0])?.[1];
    this.count(`said yes to ${code}`);
    if (
      code === 'move' &&
      point &&
      to &&
      frameOf(from) === frameOf(to) &&
      (from.unit === 'm') === (to.unit === 'm')
    ) {
      const [[x0, y0], [x1, y1]] = [from.forward(point), to.forward(point)];
      const shift = Math.hypot(x1 - x0, y1 - y0);
      assert.ok(
        Number(stated.replaceAll(',', '')) >= shift * 0.99,
        `rule 2: ${shift} in "${lines}"`,
      );
    }
  }

  #checkPoints(old, after) {
    const {points} = after;
    const {name, answers} = this.turn;
    if (!old || !points || ['points', 'project'].includes(name)) {
      return;
    }
    assert.equal(points.file.rows, old.file.rows, 'rule 4: the numbers changed');
    const answer = answers.find(({question}) => question.code === 'points-changed');
    if (answer?.index === 1) {
      const known = this.#conversions.get(points.file.text) ?? new Set();
      this.#conversions.set(points.file.text, known.add(numbersOf(pointsSystem(after))));
    }
    if (answer?.index === 0) {
      assert.equal(points.system, pointsSystem(after), 'rule 4: not corrected');
      this.count('corrected');
    } else if (name !== 'reread') {
      assert.equal(points.system, old.system, `rule 4: ${name} changed what the points are in`);
    }
  }

  #checkPlace({design, area, route, checkLine = [], adopted, inputs}) {
    assert.ok(
      !design || !inputs.datum || frameOf(design.grid) === frameOf({datum: inputs.datum.label}),
      'a grid of another frame',
    );
    if (adopted && design && frameOf(adopted.system) !== frameOf(design.grid)) {
      assert.ok(
        ['imported', 'published', 'utm'].includes(adopted.kind),
        'a system of another frame',
      );
      this.count('system on another frame');
    }
    for (const {system} of adopted?.sections ?? []) {
      assert.equal(
        placeOf(system.basePoint),
        placeOf(route.line.coordinates[0]),
        'rule 3: section',
      );
      assert.deepEqual([system.unit, system.datum], [design.grid.unit, design.grid.datum]);
      this.count('section in use');
    }
    const own = adopted?.kind === 'imported' && adopted.system.parameters;
    const points = [
      design?.basePoint,
      area && ringOf(area)[0],
      ...checkLine.map(({point}) => point),
    ];
    const places = new Set(points.filter(Boolean).map(placeOf));
    assert.ok(places.size <= 1, 'rule 3: two places');
    const [place] = places;
    if (place && own) {
      assert.equal(
        placeOf([own.originLongitude, own.originLatitude]).zone,
        place.zone,
        'rule 3: system',
      );
    }
    if (design && place) {
      const isUsual = !inputs.grid && !inputs.datum;
      assert.ok(
        !isUsual || design.grid.name.includes(place.grid.zone?.name ?? place.grid.name),
        'rule 3: grid',
      );
      this.count(design.grid.zone ? 'ground on State Plane' : 'ground on another grid');
      assert.ok(!inputs.height?.at || placeOf(inputs.height.at) === place, 'rule 3: height');
    }
  }

  #checkFigures() {
    const {figures, drag, project} = this.#world.workspace;
    const {verdict, shown, terrain, area, points, comparison} = figures;
    const place = area && placeOf(area.extent);
    if (terrain && place) {
      assert.equal(PLACES[parseInt(terrain.info.name)], place, 'rule 3: terrain');
    }
    points.rated?.ppm.forEach((ppm, index) => {
      const position = points.rated.positions.slice(2 * index);
      assert.ok(Number.isNaN(ppm) || placeOf(position) === place, 'rule 3: a point');
    });
    this.count(verdict.code);
    const claims = [
      ...(verdict.code === 'share' && !verdict.isRough ? [[shown.system, verdict.measure]] : []),
      ...comparison.rows.filter(({area}) => area).map(({choice, area}) => [choice.system, area]),
    ];
    assert.ok(
      terrain || (verdict.code !== 'share' && !claims.length),
      'rule 5: a share without terrain',
    );
    const key = JSON.stringify(claims.map(([system, {within}]) => [system, within]));
    const isChecked = key === this.#checked.key && project === this.#checked.project;
    // A corridor's share has tests of its own.
    const isCorridor = project.area && ringOf(project.area).length !== 5;
    for (const [system, claimed] of drag || isChecked || isCorridor ? [] : claims) {
      const {within, covered} = measure(system, project, terrain.info.name);
      assert.ok(
        Math.abs(claimed.within - within) < 0.08,
        `rule 1: ${claimed.within} for ${within}`,
      );
      assert.ok(
        Math.abs(claimed.covered - covered) < 0.05,
        `rule 5: ${claimed.covered} for ${covered}`,
      );
      this.count(covered < 0.9 ? 'partial share measured' : 'share measured');
    }
    this.#checked.key = key;
  }
}
