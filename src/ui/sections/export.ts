import {html} from 'lit-html';
import type {DefinitionFormat} from '../../formats/definitions/writeDefinition.js';
import {systemOf} from '../../formats/project/Project.js';
import type {CoordinateSystem} from '../../systems/CoordinateSystem.js';
import {loadPart} from '../../tasks.js';
import type {Context, Section} from '../Context.js';
import type * as Exports from '../exports.js';
import {textOfFile} from '../openFiles.js';
import {copyText, fileName, saveFile} from '../save.js';
import {button, buttons, fileButton, hint} from '../widgets.js';

type Make<Result> = (exports: typeof Exports, system: CoordinateSystem) => Result | Promise<Result>;

interface Item {
  label: string;
  text?: Make<string>;
  file?: [ending: string, Make<string | ArrayBuffer>];
}

const DEFINITIONS: [DefinitionFormat, label: string, ending: string][] = [
  ['esri', 'Esri .prj', '.prj'],
  ['proj', 'PROJ string', '.proj'],
  ['wkt1', 'WKT1', '-wkt1.wkt'],
  ['wkt2', 'WKT2:2019', '-wkt2.wkt'],
  ['projjson', 'PROJJSON', '-projjson.json'],
];

/** Everything that leaves the widget, and the project file that comes back. */
export function exportSection(context: Context): Section {
  const {model} = context;
  const items: Item[] = [
    {
      label: 'Key-in sheet',
      text: ({keyInText}) => keyInText(model),
      file: ['-key-in.html', ({keyInPage}) => keyInPage(context)],
    },
    {label: 'Plat statement', text: ({platStatement}) => platStatement(model)},
    ...DEFINITIONS.map(([format, label, ending]): Item => {
      const text: Make<string> = ({writeDefinition}, system) => writeDefinition(system, format);
      return {label, text, file: [ending, text]};
    }),
    {
      label: 'Distortion GeoTIFF',
      file: ['-ppm.tif', ({distortionFile}, system) => distortionFile(model, system)],
    },
  ];

  function row({label, text, file}: Item, system: CoordinateSystem) {
    const make = async <Result>(maker: Make<Result>) =>
      maker(await loadPart('The writers', import('../exports.js')), system);
    const act = (verb: string, action: () => Promise<void>) =>
      button(verb, () => model.attempt(action), {
        name: `${verb} ${label}`,
        isOff: model.store.isBusy,
      });
    return html`<li>
      <span>${label}</span>
      ${text && act('Copy', async () => (await copyText(await make(text)), model.tell(`${label} copied.`)))}
      ${file && act('Download', async () => saveFile(fileName(system.name, file[0]), await make(file[1])))}
    </li>`;
  }

  return {
    render() {
      const system = systemOf(model.project);
      const save = () =>
        saveFile(
          fileName(system?.name ?? '', '.ground.json'),
          `${JSON.stringify(JSON.parse(context.saveProject()), null, 1)}\n`,
        );
      const open = ([file]: File[]) =>
        model.attempt(async () => context.openProject(await textOfFile(file)));
      return html`
        ${
          system
            ? html`${hint(`Of the system in use: ${system.name}.`)}
                <ul class="ol-ground-exports">
                  ${items.map((item) => row(item, system))}
                </ul>
                ${hint('Definitions are checked against PROJ, and not against CAD or field software.')}`
            : hint('Set a base point first.')
        }
        ${buttons(button('Save project', save, {isOff: !system}), fileButton('Open project…', '.json', open))}
      `;
    },
  };
}
