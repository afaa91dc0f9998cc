import {html, nothing} from 'lit-html';
import {openFiles} from '../../project/commands/openFiles.js';
import {setDem} from '../../project/commands/terrain.js';
import {controlOf} from '../../project/heights.js';
import type {Project} from '../../project/Project.js';
import {reportText} from '../../project/report.js';
import type {Context, Step} from '../Context.js';
import {openAndShow} from '../openAndShow.js';
import {buttons, fileButton, fold, hint} from '../widgets.js';
import type {BasePointForm} from './BasePointForm.js';
import {definitionFields} from './definitionFields.js';
import {terrainSettings, TIFF} from './terrain.js';

function report({inputs, design}: Project) {
  const control = controlOf(inputs);
  return control && design
    ? hint(`From ${control.source}. ${reportText(control, inputs, design)}`)
    : nothing;
}

/** Where the job is: its base point, its grid and its terrain. */
export function placeStep(context: Context, basePoint: BasePointForm): Step {
  const {workspace} = context;
  const terrain = terrainSettings(context);
  const definition = definitionFields(context, 'grid');
  const otherGrid = () => [
    hint(
      'Build ground on a grid that is not in the list, such as MGA2020 or a county system. It keeps its own datum.',
    ),
    definition(),
  ];
  const onDem = (files: File[]) => openAndShow(context, setDem(files));
  return {
    render: () =>
      html`${buttons(
        fileButton('NGS report…', '.txt,.xml,.eml,.htm,.html', (files) =>
          workspace.attempt(openFiles(files, 'report')),
        ),
        fileButton('Open DEM…', `${TIFF},.xml,.tfw,.tifw,.wld,.prj`, onDem, true),
        fileButton('Open project…', '.json', (files) =>
          workspace.attempt(openFiles(files, 'project')),
        ),
      )}
      ${report(workspace.project)} ${basePoint.render()}
      ${fold(context, 'grid', 'Another grid', otherGrid)}
      ${fold(context, 'terrain', 'Terrain and geoid', terrain)}`,
  };
}
