import {html, nothing} from 'lit-html';
import {distanceText, roughSymbol} from '../../geodesy/formatLength.js';
import {percent} from '../../geodesy/numbers.js';
import {formatStation, parseStation} from '../../geodesy/stations.js';
import {METERS_PER_UNIT, UNIT_SYMBOLS} from '../../geodesy/units.js';
import {wordsFor} from '../../project/Choice.js';
import {editCenterline} from '../../project/commands/centerline.js';
import type {Figures} from '../../project/figures/Figures.js';
import {unitOf} from '../../project/Project.js';
import {signed} from '../../project/rows.js';
import {startOf, stationUnit} from '../../project/stations.js';
import type {Context} from '../Context.js';
import {Form, parseTyped} from '../Form.js';
import {across, heading, hint, rowList, warning} from '../widgets.js';

function totalRow({line: {profile}, project}: Figures) {
  if (!profile?.covered) {
    return nothing;
  }
  const unit = unitOf(project);
  const {total, covered} = profile;
  const part =
    covered < 1 - 1e-9
      ? `over the ${percent(covered)} of the line with heights`
      : 'over the whole line';
  const length = `${signed(total / METERS_PER_UNIT[unit], unit === 'm' ? 3 : 2)} ${roughSymbol(unit)}`;
  return rowList([['Adds up to', length, `grid less ground, ${part}`]]);
}

/** A centerline's width and stations, and the distortion along it. */
export function corridor(context: Context, chart: HTMLElement): () => unknown {
  const {workspace} = context;
  const unit = () => unitOf(workspace.project);
  const form: Form<'width' | 'start'> = new Form<'width' | 'start'>(context, {
    label: "the corridor's width or stations",
    home: ['area'],
    values() {
      const {route} = workspace.project;
      return {
        width: route ? String(Number((route.width / METERS_PER_UNIT[unit()]).toPrecision(5))) : '',
        start: route ? formatStation(startOf(route, unit()), stationUnit(route, unit())) : '',
      };
    },
    fieldFor: () => 'width',
    apply() {
      const {route} = workspace.project;
      const read = (name: 'width' | 'start', parse: (text: string) => number) =>
        form.isEdited(name) ? form.read(name, parse) : undefined;
      return (
        !route ||
        workspace.run(
          editCenterline({
            width: read('width', (text) => parseTyped(text) * METERS_PER_UNIT[unit()]),
            start: read('start', (text) => parseStation(text, stationUnit(route, unit()))),
          }),
        )
      );
    },
  });

  return () => {
    const {figures, project} = workspace;
    const {line, shown, terrain} = figures;
    const {centerline, stations, profile} = line;
    const error = line.tasks.find((task) => task.error)?.error;
    const isImmediate = true;
    const whose = shown && wordsFor(shown).set;
    return project.route
      ? html`${form.render(() =>
          across(
            form.text('width', `Width (${UNIT_SYMBOLS[unit()]})`, {isImmediate}),
            form.text('start', 'Starting station', {isImmediate}),
          ),
        )}
        ${centerline && stations ? hint(`${project.route.name ?? 'The centerline'} is ${distanceText(centerline.length, unit())} long. ${stations.basis}`) : nothing}
        ${error ? warning(`There is no profile. ${error.message}`) : nothing}
        ${!terrain || profile?.covered === 0 ? hint('A profile needs terrain along the line.') : nothing}
        ${profile?.covered ? [heading(`${whose}, along the line`), chart, totalRow(figures)] : nothing}`
      : nothing;
  };
}
