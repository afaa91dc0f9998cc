import {html, nothing} from 'lit-html';
import {controlOf} from '../../project/heights.js';
import type {Project} from '../../project/Project.js';
import {reportText} from '../../project/report.js';
import type {Context, Step} from '../Context.js';
import {controlCommand, openDem, projectCommand} from '../openFiles.js';
import {buttons, fileButton, fold, hint} from '../widgets.js';
import type {BasePointForm} from './BasePointForm.js';
import {terrainSettings, TIFF} from './terrain.js';

function report({inputs, design}: Project) {
  const control = controlOf(inputs);
  return control && design
    ? hint(`From ${control.source}. ${reportText(control, inputs, design)}`)
    : nothing;
}

/** Where the job is: its base point, its zone and its terrain. */
export function placeStep(context: Context, basePoint: BasePointForm): Step {
  const {workspace} = context;
  const terrain = terrainSettings(context);
  const onDem = (files: File[]) =>
    openDem(context, files).catch((error: unknown) => {
      workspace.fail(error);
      context.show('place', 'terrain');
    });
  return {
    render: () =>
      html`${buttons(
        fileButton('NGS report…', '.txt,.xml,.eml,.htm,.html', ([file]) =>
          workspace.attempt(controlCommand(file)),
        ),
        fileButton('Open DEM…', `${TIFF},.xml,.tfw,.tifw,.wld,.prj`, onDem, true),
        fileButton('Open project…', '.json', ([file]) => workspace.attempt(projectCommand(file))),
      )}
      ${report(workspace.project)} ${basePoint.render()}
      ${fold(context, 'terrain', 'Terrain and geoid', terrain)}`,
  };
}
