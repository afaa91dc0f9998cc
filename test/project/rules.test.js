// Random sequences of everything that a user and a host can do, with every rule checked after each.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import {withScale} from '../../src/analysis/bestScale.js';
import {writeDefinition} from '../../src/core.js';
import {setArea, setCheckLine, useCircle} from '../../src/project/commands/area.js';
import {
  pickBasePoint,
  retakeHeight,
  setBasePoint,
  setLocked,
  startAt,
} from '../../src/project/commands/basePoint.js';
import {editCenterline, setCenterline} from '../../src/project/commands/centerline.js';
import {editInputs} from '../../src/project/commands/editInputs.js';
import {withReport} from '../../src/project/opening/report.js';
import {exportFile} from '../../src/project/commands/exportFile.js';
import {openFiles, openText} from '../../src/project/commands/openFiles.js';
import {openProject} from '../../src/project/commands/openProject.js';
import {
  closePoints,
  readColumns,
  rereadPoints,
  settlePoints,
} from '../../src/project/commands/points.js';
import {adopt, adoptSurface, showPublished} from '../../src/project/commands/systems.js';
import {followTerrain, setDem, setTerrain} from '../../src/project/commands/terrain.js';
import {projectText} from '../../src/project/file/writeProject.js';
import {sectionChoice} from '../../src/project/sections.js';
import {datumByLabel} from '../../src/systems/datums.js';
import {SEED, TIMES} from '../support/mutate.js';
import {Referee, usedIn} from './Referee.js';
import {areaAt, demAt, near, placeOf, PLACES, pointFile, systemAt, World} from './world.js';

const SEQUENCES = 100 * TIMES;
const pick = (list, number) => list[number % list.length];

/** Does things to a workspace, and tells the referee what it is doing. */
class Player {
  saved = [];
  draft;

  constructor(seen) {
    this.world = new World();
    this.workspace = this.world.workspace;
    this.referee = new Referee(this.world, seen);
    this.workspace.edits.add({
      label: 'the height',
      isUnapplied: () => this.draft !== undefined,
      apply: async () => {
        const isDone = await this.workspace.attempt(editInputs({height: this.draft}));
        this.draft = isDone ? undefined : this.draft;
        return isDone;
      },
      discard: () => (this.draft = undefined),
    });

    // Every command takes its turn under its name, even those that an export runs.
    const run = this.workspace.run.bind(this.workspace);
    this.workspace.run = (command, by = 'user') => {
      const turn = {
        name: command.name ?? (command.topic === 'export' ? 'export' : 'part of an export'),
        by,
        answers: [],
      };
      const watched = async (project, tools) => {
        this.running = turn;
        const outcome = await command.run(project, tools);
        this.referee.turn = tools.signal.aborted ? this.referee.turn : turn;
        return outcome;
      };
      return run({...command, run: watched}, by);
    };
  }

  /** Does something that takes effect at once, in the midst of whatever else is going on. */
  atOnce(name, action) {
    const {turn} = this.referee;
    this.referee.turn = {name, by: 'user', answers: []};
    action();
    this.referee.turn = turn;
  }

  run(name, command, by) {
    return this.workspace.attempt({...command, name}, by);
  }

  choice(number) {
    const {project, figures} = this.workspace;
    const {grid, ground, basePoint} = project.design;
    const {rows} = figures.comparison;
    return pick(
      rows.length
        ? rows.map(({choice}) => choice)
        : [
            {kind: 'grid', system: grid},
            {kind: 'ground', system: ground},
            {
              kind: 'best-scale',
              system: withScale(ground, ground.parameters.scale + 1e-5, basePoint),
            },
            {
              kind: 'best-fit',
              system: systemAt({prj: `+lat_0=${basePoint[1]} +lon_0=${basePoint[0]}`}),
            },
          ],
      number,
    );
  }

  answer(number) {
    const {question} = this.workspace;
    const index = number % 5 && question ? number % question.answers.length : undefined;
    if (question && index !== undefined) {
      const isOfCommand = question.code !== 'unapplied';
      this.referee.turn = isOfCommand ? this.running : this.referee.turn;
      this.running.answers.push(...(isOfCommand ? [{question, index}] : []));
      this.referee.count(`answered ${question.code}`);
    }
    this.workspace.answer(index);
  }

  async export(request) {
    try {
      const file = await exportFile(this.workspace, request);
      // What the user types while a file is being made is no part of what was asked for.
      return (
        file && !this.draft && !this.workspace.question && this.referee.checkExport(request, file)
      );
    } catch (error) {
      return error.name === 'GroundError' || (this.referee.breach ??= error);
    }
  }
}

const drop = (text, name = 'file') => openFiles([new File([text], name)]);

const typed = (value, at) => ({value, unit: 'm', kind: value % 2 ? 'elevation' : 'ellipsoid', at});

/** Each takes the player, a place (most often the project's own) and a number. */
const ACTIONS = {
  click: (player, place, n) => player.run('click', pickBasePoint(near(place, n))),
  drag: ({workspace}, place, n) => workspace.project.design && workspace.dragTo(near(place, n)),
  async drop(player) {
    const {drag} = player.workspace;
    await (drag && player.run('click', pickBasePoint(drag.point)));
    player.workspace.dragTo(undefined);
  },
  position(player, place, n) {
    const basePoint = near(place, n);
    const height = n % 2 ? {height: typed(place.height + n, basePoint)} : {};
    return player.run('position', editInputs({basePoint, ...height}));
  },
  typedOnGrid(player, place, n) {
    const [easting, northing] = place.grid.forward(near(place, n));
    const coordinates = {northing, easting, unit: place.grid.unit};
    return player.run('position', editInputs({coordinates, grid: place.zone}));
  },
  noMinusSign: (player, place, n) =>
    player.run('position', editInputs({basePoint: near(place, n).map(Math.abs)})),
  search: (player, place, n) => player.run('click', startAt(near(place, n), 'A town')),
  report(player, place, n) {
    const point = near(place, n);
    const heights = n % 3 ? {ellipsoidHeight: place.height + n} : {};
    const control = {name: 'A mark', source: 'a report', datum: 'NAD83(2011)', notes: []};
    const given = {...control, point, ...heights, zone: place.grid.zone?.fips};
    return player.run('position', {
      label: 'the report',
      run: (project, tools) => withReport(project, given, tools),
    });
  },
  datum: (player, _, n) =>
    player.run(
      'datum',
      editInputs({datum: datumByLabel(pick(['NSRS2022', '2011', 'WGS 84', 'HARN'], n))}),
    ),
  published: (player, place, n) => player.run('prj', drop(pick(place.published, n))),
  searchZone: (player, place, n) => player.run('search', showPublished(pick(place.published, n))),
  otherGrid: (player, place, n) => player.run('grid', openText(pick(place.published, n), 'grid')),
  geoid: (player, _, n) =>
    player.run(
      'dem',
      setTerrain({...player.workspace.project.terrain, options: {geoid: -20 - (n % 9)}}),
    ),
  centerline: (player, place, n) =>
    player.run(
      'area',
      n % 4
        ? setCenterline({type: 'LineString', coordinates: [near(place, n), near(place, n + 1)]})
        : editCenterline({width: 2000 + n}),
    ),
  async sections(player, _, n) {
    const {workspace, world} = player;
    await ACTIONS.centerline(player, placeOf(workspace.figures.area?.extent ?? []) ?? PLACES[0], 1);
    workspace.setComparing(true);
    await world.rest();
    const {sections} = pick(workspace.figures.splits.all, n) ?? {};
    workspace.setComparing(false);
    return (
      sections &&
      player.run('adopt', adopt(sectionChoice(sections, n % sections.length), workspace.project))
    );
  },
  follow: (player) => player.run('dem', followTerrain),
  height: (player, place, n) =>
    player.run('height', editInputs({height: n % 4 ? typed(place.height + n) : undefined})),
  unit: (player, _, n) => player.run('unit', editInputs({unit: pick(['m', 'ft', 'us-ft'], n)})),
  zone: (player, _, n) =>
    player.run('zone', editInputs({grid: pick(['1602', '4303', undefined, 'UTM zone 16N'], n)})),
  coordinates: (player, _, n) =>
    player.run('coordinates', editInputs({baseCoordinates: {northing: 5e4 + n, easting: 2e4}})),
  label: (player, _, n) => player.run('label', editInputs({name: `Job ${n}`})),
  retake: (player) => player.run('retake', retakeHeight),
  unlock: (player, _, n) => player.run('unlock', setLocked(n % 3 === 0)),
  adopt: (player, _, n) =>
    player.workspace.project.design &&
    player.run('adopt', adopt(player.choice(n), player.workspace.project)),
  preview: (player, _, n) =>
    player.workspace.project.design &&
    !player.workspace.drag &&
    player.workspace.setPreview(player.choice(n)),
  surface: (player, _, n) =>
    player.run(
      'surface',
      adoptSurface({factor: 1 + n / 1e6, direction: 'multiply', northing: 0, easting: 0}),
    ),
  prj: (player, place) =>
    place.prj && player.run('prj', drop(writeDefinition(systemAt(place), 'proj'))),
  area: (player, place, n) =>
    player.run(
      'area',
      n % 6
        ? n % 2
          ? setArea(areaAt(place, n))
          : drop(JSON.stringify(areaAt(place, n)))
        : useCircle(3000 + n * 20),
    ),
  line: (player, place, n) =>
    player.run('check line', setCheckLine([n, n + 1].map((step) => ({point: near(place, step)})))),
  dem: (player, place, n) =>
    player.run('dem', setDem(n % 7 ? demAt(place, (n % 3) * 40).source : undefined)),
  points(player, place, n) {
    const used = usedIn(player.workspace.project);
    const isOwn = used && placeOf(player.workspace.project.design?.basePoint ?? [0, 0]) === place;
    const system = pick([undefined, null, isOwn ? used : undefined, isOwn ? used : null], n);
    return player.run('points', openFiles([pointFile(place, system, n % 7 === 0)]));
  },
  columns(player) {
    const {file} = player.workspace.unopened.points ?? {};
    return (
      file &&
      player
        .run('points', readColumns(file, ['id', 'northing', 'easting', 'elevation']))
        .then((isDone) => isDone && player.referee.count('columns said'))
    );
  },
  reread: (player, _, n) =>
    player.run('reread', n % 4 ? rereadPoints({type: pick(['grid', 'ground'], n)}) : closePoints),
  settle: (player) => player.run('settle', settlePoints),
  save: ({workspace: {project, host}, saved}) => saved.push(projectText(project, host)),
  project(player, _, n) {
    const text = pick(player.saved, n) ?? '{"format":"ol-ground-project","cut';
    return n % 3
      ? player.run('project', drop(text))
      : player.run('project', openProject(text), 'host');
  },
  hostPoint: (player, place, n) => player.run('host point', setBasePoint(near(place, n)), 'host'),
  hostDem: (player, place, n) => player.run('dem', setTerrain(demAt(place, (n % 2) * 40)), 'host'),
  tolerance: (player, _, n) =>
    player.atOnce('tolerance', () => player.workspace.configure({tolerance: 10 + (n % 20)})),
  type: (player, place, n) => (player.draft = typed(place.height + n)),
  export: (player, _, n) => (
    n % 3 || ACTIONS.preview(player, _, n >> 2),
    player.export({kind: pick(['wkt2', 'esri', 'jobxml', 'project'], n >> 1)})
  ),
  async pointsOnWgs84(player, place, n) {
    await ACTIONS.points(player, place, 1);
    await player.world.rest();
    const opening = player.run(
      'prj',
      drop(place.published.find((code) => code.includes(':326')) ?? ''),
    );
    await player.world.rest();
    player.answer(n);
    return (await opening) && ACTIONS.exportPoints(player);
  },
  exportPoints: (player) => player.export({kind: 'points', type: 'ground', format: 'pnezd'}),
  undo: (player) => player.atOnce('undo', () => player.workspace.undo()),
  redo: (player) => player.atOnce('redo', () => player.workspace.redo()),
  cancel: ({workspace}) => workspace.cancel(),
  network: ({world}, _, n) => (world.network = pick(['quick', 'slow', 'quick', 'failing'], n)),
  release: ({world}, _, n) => world.release(n % 5 === 0),
  retry: ({workspace}) => workspace.reopenTerrain(),
  compare: ({workspace}, _, n) => workspace.setComparing(n === 0),
};

/** How many more times an action is in the draw, so that the situations which take several are met. */
const OFTEN = {
  click: 1,
  surface: 2,
  points: 4,
  exportPoints: 4,
  release: 1,
  drop: 1,
  typedOnGrid: 2,
  unit: 2,
  coordinates: 1,
  settle: 2,
  columns: 3,
};
const NAMES = Object.keys(ACTIONS).flatMap((name) => Array(1 + (OFTEN[name] ?? 0)).fill(name));

async function play(steps, seen) {
  const player = new Player(seen);
  const {world, workspace, referee} = player;
  const settle = async () => (await world.rest(), referee.checkState());
  await player.run('host point', setBasePoint(PLACES[0].center), 'host');
  for (const [name, where, number] of steps) {
    // A correction of the zone can take the base point to none of the places.
    const here = placeOf(workspace.figures.area?.extent ?? PLACES[0].center) ?? PLACES[0];
    void ACTIONS[name](player, PLACES[where] ?? here, number);
    referee.checkState();
    // One time in six, the next thing is done before this one has had its turn.
    if (number % 6 !== 5) {
      await settle();
    }
    // Most questions are answered, and the rest are walked away from.
    for (let asked = 0; workspace.question && number % 9 !== 8; asked++) {
      player.answer(number + asked);
      await settle();
    }
  }

  // In the end, all comes to rest with one terrain open, and the whole history can be walked.
  world.network = 'quick';
  do {
    world.release();
    workspace.answer(undefined);
    await settle();
  } while (workspace.isBusy || workspace.question);
  assert.ok(world.open.size <= 1, 'a terrain was left open');
  const {project, history} = workspace;
  for (const name of ['undo', 'redo']) {
    Array.from({length: history.index}, () => ACTIONS[name](player));
  }
  assert.equal(workspace.project, project, 'rule 6');
  workspace.setOnScreen(false);
  await world.rest();
  assert.deepEqual([world.open.size, referee.breach], [0, undefined]);
  assert.deepEqual(
    world.errors.filter(({code}) => code === 'unexpected').map(({cause}) => cause.stack),
    [],
  );
}

/**
 * Ways into the situations that a short run may not come to by chance. A step is an action, its number,
 * and its place, which is the project's own unless given.
 */
const RARE = [
  'points 2, surface 1, exportPoints 1',
  'points 2, surface 1, settle 2, exportPoints 1',
  'points 7, columns 1, pointsOnWgs84 1',
  'typedOnGrid 1, unit 1',
  'surface 1, points 2',
  'type 1, export 1, export 6',
  'network 3, area 1',
  'prj 0 2, otherGrid 0 0, click 0 0',
].map((text) =>
  text
    .split(', ')
    .map((step) => step.split(' '))
    .map(([name, n, place = 9]) => [name, Number(place), Number(n)]),
);

test(
  `the six rules hold after every step of ${SEQUENCES} random sequences`,
  async () => {
    const seen = {};
    const step = fc.tuple(fc.constantFrom(...NAMES), fc.nat(15), fc.nat(99));
    const sequence = fc.noBias(fc.array(step, {minLength: 1, maxLength: 24, size: 'max'}));
    await fc.assert(
      fc.asyncProperty(sequence, (steps) => play(steps, seen)),
      {seed: 1983 * SEED, numRuns: SEQUENCES + RARE.length, examples: RARE.map((steps) => [steps])},
    );
    // A rule that was never put to the test would hold too.
    const situations = [
      ...['move', 'elsewhere', 'datum'].map((code) => `said yes to ${code}`),
      ...[
        'preview',
        'unapplied',
        'points-system',
        'minus-sign',
        'points-changed',
        'position-changed',
      ].map((code) => `answered ${code}`),
      ...[
        'corrected',
        'unconverted points left',
        'points crossed frames',
        'converted points left',
        'undo',
        'redo',
      ],
      ...[
        'wkt2 left',
        'project left',
        'columns said',
        'new project',
        'ground on State Plane',
        'ground on another grid',
      ],
      ...['section in use', 'system on another frame'],
      ...['share measured', 'partial share measured', 'no-terrain', 'measuring', 'failed'],
    ];

    expect(situations.filter((name) => !(seen[name] >= TIMES))).toEqual([]);
  },
  300_000 * TIMES,
);
