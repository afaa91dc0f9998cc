// The result card: the system on screen, how well it serves, and its parameters.
import {html, nothing} from 'lit-html';
import type {Row} from '../formats/writeSheet.js';
import {UNIT_NAMES} from '../geodesy/units.js';
import {wordsFor} from '../project/Choice.js';
import {retakeHeight, setLocked} from '../project/commands/basePoint.js';
import {editInputs} from '../project/commands/editInputs.js';
import {openFiles} from '../project/commands/openFiles.js';
import {settlePoints} from '../project/commands/points.js';
import {adopt} from '../project/commands/systems.js';
import {headlineOf} from '../project/figures/headline.js';
import type {Warning} from '../project/figures/warnings.js';
import {inUse} from '../project/Project.js';
import {factorRows, methodName, parameterRows, subtitleOf} from '../project/rows.js';
import {designFor} from '../project/sections.js';
import type {Context} from './Context.js';
import {Form} from './Form.js';
import {redo, undo} from './keys.js';
import {openAndShow} from './openAndShow.js';
import {streamOffer} from './stream.js';
import {bar, button, fileButton, hint, icon, rowList, warning} from './widgets.js';

const link = (label: string, onClick: () => unknown) => button(label, onClick, {look: 'link'});

const REMEDIES: Record<NonNullable<Warning['remedy']>, (context: Context) => unknown> = {
  'retake-height': ({workspace}) => link('Use that height', () => workspace.attempt(retakeHeight)),
  'open-files': (context) =>
    fileButton('Find it…', '', (files) => openAndShow(context, openFiles(files)), true),
  'settle-points': ({workspace}) =>
    link('Say what that means', () => workspace.attempt(settlePoints)),
  'change-datum': ({workspace}) => {
    const datum = inUse(workspace.project)?.system.geodeticDatum;
    return link(`My positions are on ${datum?.label}`, () =>
      workspace.attempt(editInputs({datum})),
    );
  },
  'reopen-terrain': ({workspace}) => link('Try again', () => workspace.reopenTerrain()),
};

/** One line on the rule that applies now, with the way to the other. */
function stateLine({workspace}: Context) {
  const {project, preview, drag} = workspace;
  if (preview) {
    return html`<p class="ol-ground-state ol-ground-provisional">
      <span><b>Preview</b>, not in use</span>
      ${button('Adopt', () => workspace.attempt(adopt(preview, project)), {look: 'primary'})}
      ${button('Back', () => workspace.setPreview(undefined), {name: 'Back to the system in use'})}
    </p>`;
  }
  if (drag) {
    return html`<p class="ol-ground-state ol-ground-provisional">
      <span><b>Dragging</b>: these figures are provisional</span>
    </p>`;
  }
  const {locked} = project;
  return html`<p class="ol-ground-state ${locked ? 'ol-ground-locked' : ''}">
    ${icon(locked ? 'locked' : 'unlocked')}
    <span
      ><b>${locked ? 'Locked' : 'Unlocked'}</b>:
      ${locked ? 'changes ask first' : 'a click moves the point'}</span
    >
    ${link(locked ? 'Unlock' : 'Lock', () => workspace.attempt(setLocked(!locked)))}
  </p>`;
}

export function warnings(context: Context) {
  const {workspace} = context;
  const {caveat} = headlineOf(workspace.figures);
  const problem = context.storageProblem();
  const {preview} = workspace;
  const {shown} = workspace.figures;
  const hidden = workspace.unapplied.filter(
    (edit): edit is Form<string> =>
      !!shown && edit instanceof Form && (edit.home[0] !== context.step || !!context.isCollapsed),
  );
  return [
    ...(caveat ? [warning(caveat)] : []),
    ...workspace.figures.warnings.map(({text, remedy}) =>
      warning(`${preview ? 'In use: ' : ''}${text}`, remedy ? REMEDIES[remedy](context) : nothing),
    ),
    ...hidden.map(({label, home}) =>
      warning(
        `What you entered for ${label} is not applied.`,
        link('Show it', () => context.show(...home)),
      ),
    ),
    ...(problem ? [warning(problem)] : []),
  ];
}

function historyButtons(context: Context) {
  const {history, isBusy, question} = context.workspace;
  const [past, future] = [history.index > 0, history.index < history.steps.length - 1];
  return [
    button(icon('undo'), () => undo(context), {
      look: 'icon',
      name: 'Undo',
      isOff: !(past || isBusy || question || context.tool),
    }),
    button(icon('redo'), () => redo(context), {
      look: 'icon',
      name: 'Redo',
      isOff: !future || !!context.tool,
    }),
  ];
}

/** The part that is in sight even when the panel is collapsed. */
export function cardHead(context: Context, warningCount: number, showWarnings: () => void) {
  const {workspace, isCollapsed, step} = context;
  const {shown, verdict} = workspace.figures;
  const {figure, sentence, basis} = headlineOf(workspace.figures, {
    isWaiting: !!context.waitingPoint(),
  });
  const toggle = () => {
    context.isCollapsed = !isCollapsed;
    workspace.changed();
  };
  const isShare = verdict.code === 'share' || verdict.code === 'measuring';
  return html`<div class="ol-ground-head">
    <header>
      <div>
        <h2>${shown?.system.name ?? 'Ground system'}</h2>
        ${shown ? hint(subtitleOf(shown)) : nothing}
      </div>
      ${historyButtons(context)}
      <button
        type="button"
        class="ol-ground-icon ol-ground-toggle"
        aria-label="Panel"
        title=${isCollapsed ? 'Open the panel' : 'Collapse the panel'}
        aria-expanded=${!isCollapsed}
        @click=${toggle}
      >
        ${icon('chevron')}
      </button>
    </header>
    ${shown ? stateLine(context) : nothing}
    <div class="ol-ground-verdict ${isShare ? 'ol-ground-share' : ''}">
      <p class="ol-ground-sentence" aria-live=${workspace.drag ? 'off' : 'polite'}>
        ${figure ? html`<strong>${figure}</strong> ` : nothing}<span>${sentence}</span>
      </p>
      ${shown ? button('Export', () => context.show(step === 'export' && !isCollapsed ? 'place' : 'export'), {look: 'primary', isOff: !!workspace.question, isPressed: step === 'export'}) : nothing}
    </div>
    ${shown && isShare ? bar(verdict.code === 'share' ? verdict.measure : undefined) : nothing}
    ${basis ? html`<p class="ol-ground-hint ol-ground-basis">${basis}</p>` : nothing}
    ${streamOffer(workspace)}
    ${warningCount ? html`<p class="ol-ground-count">${link(`${warningCount} ${warningCount > 1 ? 'warnings' : 'warning'}`, showWarnings)}</p>` : nothing}
  </div>`;
}

/** The numbers to key in, and this same system's factors at the base point. */
export function cardParameters({workspace: {figures}}: Context) {
  const {shown, project} = figures;
  if (!shown) {
    return nothing;
  }
  const {system} = shown;
  const design = project.design && designFor(project.design, shown);
  const factors = design && system.factorsAt(design.basePoint, design.height.ellipsoidHeight);
  const rows = factors && factorRows(factors, design.height);
  const own = rows ? [rows.combined, rows.convergence] : [];
  const plain = (all: Row[]) => rowList(all.map(([label, value]) => [label, value]));
  return html`<div class="ol-ground-parameters">
      ${hint(methodName(system).replace('one parallel', 'one parallel at the origin'))}
      ${plain(parameterRows(system, {isShort: true}))}
      ${hint(`${system.datum} · ${UNIT_NAMES[system.unit]}`)}
    </div>
    ${own.length ? html`<div class="ol-ground-own">${plain(own.map(([label, value]) => [`${label} at ${wordsFor(shown).base}`, value]))}</div>` : nothing}`;
}
