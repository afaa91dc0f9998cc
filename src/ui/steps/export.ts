import {html, nothing} from 'lit-html';
import {wordsFor} from '../../project/Choice.js';
import {type ExportRequest, FILE_LABELS, type FileKind} from '../../project/exports/kinds.js';
import {inUse} from '../../project/Project.js';
import type {Context, Step} from '../Context.js';
import {PROGRAMS} from '../programs.js';
import {save} from '../save.js';
import {button, type ButtonOptions, buttons, fold, hint, type Options, select} from '../widgets.js';

const COPIED: FileKind[] = ['sheet', 'esri', 'proj', 'wkt1', 'wkt2', 'projjson'];

const PROGRAM_OPTIONS: Options = [
  ['', 'Choose one…'],
  ...Object.entries(PROGRAMS).map(([key, {name}]) => [key, name] as const),
];

/** Everything that leaves the widget, but for converted points. It asks one thing: for which program. */
export function exportStep(context: Context): Step {
  const {workspace} = context;
  let program = '';

  function action(
    label: string,
    request: ExportRequest,
    options: ButtonOptions = {},
    copied?: string,
  ) {
    return button(label, () => save(context, request, copied), {
      ...options,
      isOff: workspace.isBusy,
    });
  }

  const copyButton = (label: string, request: ExportRequest) =>
    action('Copy', request, {name: `Copy ${label}`}, label);

  function fileRow(kind: FileKind) {
    const label = FILE_LABELS[kind];
    return html`<li>
      <span>${label}</span>
      ${COPIED.includes(kind) ? copyButton(label, {kind: kind === 'sheet' ? 'sheet-text' : kind}) : nothing}
      ${action('Download', {kind}, {name: `Download ${label}`})}
    </li>`;
  }

  const singleFiles = () =>
    html`<ul class="ol-ground-exports">
      ${(Object.keys(FILE_LABELS) as FileKind[]).map(fileRow)}
      <li>
        <span>Plat statement</span>
        ${copyButton('Plat statement', {kind: 'statement'})}
      </li>
    </ul>`;

  function forProgram() {
    if (!program) {
      return nothing;
    }
    const {file, steps, checked} = PROGRAMS[program];
    return html`${buttons(
        action(
          `Get the ${FILE_LABELS[file].replace(/^Key/, 'key')}`,
          {kind: file},
          {
            look: 'primary',
          },
        ),
        file === 'sheet' ? nothing : action('Key-in sheet', {kind: 'sheet'}),
      )}
      <ol>
        ${steps.map((step) => html`<li>${step}</li>`)}
      </ol>
      ${hint(`${checked} It has not been tried in the program itself.`)}`;
  }

  return {
    render() {
      const used = inUse(workspace.project);
      const choose = (key: string) => {
        program = key;
        workspace.changed();
      };
      return used
        ? html`${workspace.preview ? hint(`In use: ${wordsFor(used).name}`) : nothing}
          ${select('Which program?', PROGRAM_OPTIONS, program, choose)} ${forProgram()}
          ${buttons(action('Everything (.zip)', {kind: 'everything'}), used.kind === 'section' ? hint('with all sections and ties') : nothing)}
          ${fold(context, 'files', 'Single files', singleFiles)}`
        : hint('Set a base point first.');
    },
  };
}
