import {html} from 'lit-html';
import type {DefinitionFormat} from '../../crs/writeDefinition.js';
import {inUse, KIND_NAMES} from '../../project/Project.js';
import {release} from '../../project/release.js';
import type {CoordinateSystem} from '../../systems/CoordinateSystem.js';
import {loadPart} from '../../tasks.js';
import type {Context, Step} from '../Context.js';
import type * as Exports from '../exports.js';
import {copyText, saveFile, systemStem} from '../save.js';
import {button, heading, hint} from '../widgets.js';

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

/** Everything that leaves the widget, but for the points. */
export function exportStep(context: Context): Step {
  const {workspace} = context;
  const items: Item[] = [
    {
      label: 'Key-in sheet',
      text: ({keyInText}) => keyInText(context),
      file: ['-key-in.html', ({keyInPage}) => keyInPage(context)],
    },
    {label: 'Project file', file: ['.ground.json', () => `${context.saveProject()}\n`]},
    ...DEFINITIONS.map(([format, label, ending]): Item => {
      const text: Make<string> = ({writeDefinition}, system) => writeDefinition(system, format);
      return {label, text, file: [ending, text]};
    }),
    {label: 'Plat statement', text: ({platStatement}) => platStatement(context)},
    {
      label: 'Distortion GeoTIFF',
      file: ['-ppm.tif', ({distortionFile}, system) => distortionFile(context, system)],
    },
  ];

  function action<Result>(
    name: [verb: string, label: string],
    make: Make<Result>,
    deliver: (content: Result, system: CoordinateSystem) => unknown,
  ) {
    const act = async () => {
      const made = await release(workspace, {}, async (_, {system}) => ({
        system,
        content: await make(await loadPart('The writers', import('../exports.js')), system),
      }));
      await (made && deliver(made.content, made.system));
    };
    const onClick = () => act().catch((error: unknown) => workspace.fail(error));
    return button(name[0], onClick, {name: name.join(' '), isOff: workspace.isBusy});
  }

  function row({label, text, file}: Item) {
    const copy = async (content: string, {name}: CoordinateSystem) => {
      await copyText(content);
      workspace.tell(`${label} of "${name}" copied.`);
    };
    return html`<li>
      <span>${label}</span>
      ${text && action(['Copy', label], text, copy)}
      ${file && action(['Download', label], file[1], (content, system) => saveFile(systemStem(system) + file[0], content))}
    </li>`;
  }

  return {
    render() {
      const used = inUse(workspace.project);
      return used
        ? html`${heading(`In use: ${KIND_NAMES[used.kind]}`)}
            <ul class="ol-ground-exports">
              ${items.map(row)}
            </ul>
            ${hint('Points are converted under Check. Definitions are checked against PROJ, and not against CAD or field software.')}`
        : hint('Set a base point first.');
    },
  };
}
