// Watches a workspace, and holds it to the six rules of docs/contributing.md. It judges by what it
// saw asked and answered, and by arithmetic of its own.
import assert from 'node:assert/strict';
import {parseProject} from '../../src/project/file/parseProject.js';
import {writeProject} from '../../src/project/file/writeProject.js';
import {heightOn, placeOf, PLACES} from './world.js';

export const usedIn = ({adopted, design}) => adopted?.system ?? design?.ground;
const isNew = (system) => /2022/.test(system?.datum);
const numbersOf = (system) => JSON.stringify([system?.parameters, system?.unit, isNew(system)]);
const frameOf = (project) =>
  ({'state-plane': project.design?.grid, ground: usedIn(project)})[project.points?.frame];

/** The share within tolerance and the share with heights, from a plain grid of exact factors. */
function measure(system, {area, radius, design, settings}, terrainName) {
  const [x, y] = design?.basePoint ?? [];
  const [dx, dy] = [radius / 111_195 / Math.cos((y * Math.PI) / 180), radius / 111_195];
  const [[west, south], , [east, north]] = area?.coordinates[0] ?? [
    [x - dx, y - dy],
    [],
    [x + dx, y + dy],
  ];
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
  /** A host's point takes a typed height along where there is no other. */
  #hasHostMoved = false;
  /** For each point file, the systems that the user has called conversions. */
  #conversions = new WeakMap();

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
      !question || question.code !== 'move' || project.fixed,
      'rule 2: asked while exploring',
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

  /** What left is `{project, system}`. */
  checkExport({project, system}, hasPoints) {
    const {figures, unapplied, question, project: now} = this.#world.workspace;
    assert.ok(project === now, 'rule 1: another project left');
    assert.equal(system, figures.shown.system, 'rule 1: another system left than is on screen');
    assert.deepEqual([unapplied, question, now.fixed], [[], undefined, true], 'rules 1 and 2');
    const {points, inputs} = project;
    for (const each of hasPoints ? [system, points?.system ?? system] : []) {
      assert.equal(isNew(each), !!inputs.is2022, 'points left on another frame');
    }
    if (hasPoints && points?.system) {
      const frame = numbersOf(frameOf(project));
      const isConverted = this.#conversions.get(points.file.rows)?.has(frame);
      assert.ok(frame === numbersOf(points.system) || isConverted, 'rule 4: exported unsettled');
      this.count(isConverted ? 'converted points left' : 'points left');
    }
  }

  /** Points that are opened from a saved project bring what was said of them. */
  inherit({points}, source) {
    if (points) {
      this.#conversions.set(
        points.file.rows,
        this.#conversions.get(source.points.file.rows) ?? new Set(),
      );
    }
  }

  #checkChange(was, is) {
    const [before, after] = [was, is].map(({steps, index}) => steps[index].project);
    const {name, by, answers} = this.turn;
    this.#hasHostMoved ||= name === 'host point' && !!before.inputs.height;
    if (name === 'undo' || name === 'redo') {
      assert.ok(
        Object.is(after, was.steps[was.index + (name === 'undo' ? -1 : 1)].project),
        'rule 6',
      );
      return this.count(name);
    }
    if (is.index === was.index) {
      const isSetUp = by === 'host' && !usedIn(before) && was.steps.length === 1;
      assert.ok(isSetUp || (name === 'export' && after.fixed), `rule 6: ${name} cannot be undone`);
    } else {
      assert.ok(
        Object.is(is.steps[is.index - 1].project, before),
        `rule 6: ${name} cannot be undone`,
      );
    }

    const yes = answers.find(({question}) =>
      ['move', 'elsewhere', 'frame'].includes(question.code),
    );
    const isMoved = usedIn(before) && numbersOf(usedIn(before)) !== numbersOf(usedIn(after));
    if (before.fixed && by === 'user' && isMoved) {
      assert.ok(yes, `rule 2: ${name} changed a fixed system unasked`);
      this.#checkShift(yes.question, before, after);
    }
    assert.ok(by === 'user' || !answers.length, 'rule 2: a host was asked');
    if (['label', 'tolerance', 'export', 'explore', 'check line'].includes(name)) {
      assert.ok(!isMoved, `rule 2: ${name} changed a parameter`);
    }
    if (name === 'dem' && before.fixed && isMoved) {
      assert.equal(yes?.question.code, 'elsewhere', 'rule 2: terrain changed a fixed system');
    }
    const fixes = ['position', 'coordinates', 'adopt', 'surface', 'prj', 'points', 'export'];
    assert.ok(after.fixed || !fixes.includes(name), `rule 2: ${name} did not fix it`);
    if (before.fixed && !after.fixed && by === 'user') {
      assert.ok(yes || ['explore', 'project'].includes(name), `rule 2: ${name} unfixed it`);
    }
    this.#checkPoints(before.points, after);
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
      isNew(from) === isNew(to) &&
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
      const known = this.#conversions.get(points.file.rows) ?? new Set();
      this.#conversions.set(points.file.rows, known.add(numbersOf(frameOf(after))));
    }
    if (answer?.index === 0) {
      assert.equal(points.system, frameOf(after), 'rule 4: not corrected');
      this.count('corrected');
    } else if (name !== 'reread') {
      assert.equal(points.system, old.system, `rule 4: ${name} changed what the points are in`);
    }
  }

  #checkPlace({design, area, route, checkLine = [], adopted, inputs}) {
    assert.ok(!design || isNew(design.grid) === !!inputs.is2022, 'a zone of another frame');
    if (adopted && isNew(adopted.system) !== !!inputs.is2022) {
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
      assert.deepEqual([system.unit, system.zone.fips], [design.grid.unit, design.grid.zone.fips]);
      this.count('section in use');
    }
    const own = adopted?.kind === 'imported' && adopted.system.parameters;
    const points = [
      design?.basePoint,
      area?.coordinates[0][0],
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
    if (design && place && !inputs.is2022) {
      assert.equal(design.grid.zone.fips, inputs.zone ?? place.zone, 'rule 3: zone');
      assert.ok(
        !inputs.height?.at || placeOf(inputs.height.at) === place || this.#hasHostMoved,
        'rule 3: height',
      );
    }
  }

  #checkFigures() {
    const {figures, drag, project} = this.#world.workspace;
    const {verdict, shown, terrain, outline, points, comparison} = figures;
    const place = outline && placeOf(outline.extent);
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
    const isCorridor = project.area && project.area.coordinates[0].length !== 5;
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
