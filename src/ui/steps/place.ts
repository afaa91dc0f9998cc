import {html} from 'lit-html';
import type {Context, Step} from '../Context.js';
import {openDem, projectCommand} from '../openFiles.js';
import {buttons, fileButton, fold} from '../widgets.js';
import type {BasePointForm} from './BasePointForm.js';
import {terrainSettings, TIFF} from './terrain.js';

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
        fileButton('Open DEM…', `${TIFF},.xml,.tfw,.tifw,.wld,.prj`, onDem, true),
        fileButton('Open project…', '.json', ([file]) => workspace.attempt(projectCommand(file))),
      )}
      ${basePoint.render()} ${fold(context, 'terrain', 'Terrain and geoid', terrain)}`,
  };
}
