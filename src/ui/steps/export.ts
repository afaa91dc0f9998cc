import {html, nothing} from 'lit-html';
import {canConvert} from '../../project/points.js';
import {inUse, KIND_NAMES} from '../../project/Project.js';
import {release} from '../../project/release.js';
import type {Workspace} from '../../project/Workspace.js';
import {loadPart} from '../../tasks.js';
import type {Context, Step} from '../Context.js';
import {FILE_LABELS, type FileKind, PROGRAMS} from '../export/kinds.js';
import type {Subject} from '../export/Subject.js';
import {copyText, saveFile} from '../save.js';
import {button, type ButtonOptions, buttons, fold, hint, type Options, select} from '../widgets.js';

const COPIED: FileKind[] = ['esri', 'proj', 'wkt1', 'wkt2', 'projjson'];

const PROGRAM_OPTIONS: Options = [
  ['', 'Choose one…'],
  ...Object.entries(PROGRAMS).map(([key, {name}]) => [key, name] as const),
];

const loadFiles = () => loadPart('The writers', import('../export/files.js'));

function drawingLacks({project, figures}: Workspace): string | undefined {
  const {points} = project;
  const lacks = [
    figures.verdict.code !== 'share' && 'the tolerance outline, which needs terrain',
    points &&
      (!canConvert(project) || points.file.problems.length > 0) &&
      'the points that could not be read or converted',
  ].filter(Boolean);
  return lacks.length ? `The drawing lacks ${lacks.join(', and ')}.` : undefined;
}

/** Everything that leaves the widget, but for converted points. It asks one thing: for which program. */
export function exportStep(context: Context): Step {
  const {workspace} = context;
  let program = '';

  /** Resolves to what was made, or to undefined if the user thought better of it. */
  async function made<Result>(make: (subject: Subject) => Promise<Result>, wantsPoints = false) {
    const stop = new AbortController();
    const hasPoints = wantsPoints && canConvert(workspace.project);
    try {
      return await release(workspace, {hasPoints}, async (project, choice) => {
        context.exporting = {stop, progress: 0};
        workspace.changed();
        const {Subject} = await loadPart('The writers', import('../export/Subject.js'));
        return make(new Subject(context, project, choice, stop.signal));
      }).then((result) => (stop.signal.aborted ? undefined : result));
    } finally {
      context.exporting = undefined;
      workspace.changed();
    }
  }

  async function download(kind: FileKind) {
    const file = await made(
      async (subject) => (await loadFiles()).makeFile(kind, subject),
      kind === 'drawing',
    );
    if (file) {
      saveFile(file.name, file.content);
      workspace.tell(kind === 'drawing' ? drawingLacks(workspace) : undefined);
    }
  }

  async function copy(label: string, make: (subject: Subject) => Promise<string | ArrayBuffer>) {
    const text = await made(make);
    if (typeof text === 'string') {
      await copyText(text);
      workspace.tell(`${label} of "${inUse(workspace.project)?.system.name}" copied.`);
    }
  }

  async function downloadAll() {
    const onProgress = (progress: number) => {
      context.exporting &&= {...context.exporting, progress};
      workspace.changed();
    };
    const zip = await made(async (subject) => {
      const {everything} = await loadPart('The writers', import('../export/everything.js'));
      return everything(subject, onProgress);
    }, true);
    if (zip) {
      saveFile(zip.name, zip.content);
      workspace.tell(
        zip.leftOut.length
          ? `The zip lacks: ${zip.leftOut.join(', ')}. Its README says why.`
          : undefined,
      );
    }
  }

  function action(label: string, act: () => Promise<void>, options: ButtonOptions = {}) {
    const onClick = () => act().catch((error: unknown) => workspace.fail(error));
    return button(label, onClick, {...options, isOff: workspace.isBusy || !!context.exporting});
  }

  const copyButton = (label: string, make: Parameters<typeof copy>[1]) =>
    action('Copy', () => copy(label, make), {name: `Copy ${label}`});

  function fileRow(kind: FileKind) {
    const label = FILE_LABELS[kind];
    const text = async (subject: Subject) => {
      const {TEXTS, makeFile} = await loadFiles();
      return kind === 'sheet' ? TEXTS.sheet(subject) : (await makeFile(kind, subject)).content;
    };
    return html`<li>
      <span>${label}</span>
      ${kind === 'sheet' || COPIED.includes(kind) ? copyButton(label, text) : nothing}
      ${action('Download', () => download(kind), {name: `Download ${label}`})}
    </li>`;
  }

  const singleFiles = () =>
    html`<ul class="ol-ground-exports">
      ${(Object.keys(FILE_LABELS) as FileKind[]).map(fileRow)}
      <li>
        <span>Plat statement</span>
        ${copyButton('Plat statement', async (subject) => (await loadFiles()).TEXTS.statement(subject))}
      </li>
    </ul>`;

  function forProgram() {
    if (!program) {
      return nothing;
    }
    const {file, steps, checked} = PROGRAMS[program];
    return html`${buttons(
        action(`Get the ${FILE_LABELS[file].replace(/^Key/, 'key')}`, () => download(file), {
          look: 'primary',
        }),
        file === 'sheet' ? nothing : action('Key-in sheet', () => download('sheet')),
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
        ? html`${workspace.preview ? hint(`In use: ${KIND_NAMES[used.kind]}`) : nothing}
          ${select('Which program?', PROGRAM_OPTIONS, program, choose)} ${forProgram()}
          ${buttons(action('Everything (.zip)', downloadAll), used.sections ? hint('with all sections and ties') : nothing)}
          ${fold(context, 'files', 'Single files', singleFiles)}`
        : hint('Set a base point first.');
    },
  };
}
