// The result card: the system on screen, how well it serves, and its parameters.
import {html, nothing} from 'lit-html';
import {
  factorRows,
  methodName,
  parameterRows,
  type Row,
  subtitleOf,
} from '../formats/keyIn/rows.js';
import {UNIT_NAMES} from '../geodesy/units.js';
import {retakeHeight, setFixed} from '../project/commands/basePoint.js';
import {setFrame} from '../project/commands/frame.js';
import {settlePoints} from '../project/commands/points.js';
import {adopt} from '../project/commands/systems.js';
import type {Doubt} from '../project/figures/doubts.js';
import {designFor} from '../project/sections.js';
import type {Context} from './Context.js';
import {Form} from './Form.js';
import {redo, undo} from './keys.js';
import {openDropped} from './openFiles.js';
import {streamOffer} from './stream.js';
import {bar, button, fileButton, hint, icon, rowList, warning} from './widgets.js';
import {headlineOf} from './words.js';

const link = (label: string, onClick: () => unknown) => button(label, onClick, {look: 'link'});

const REMEDIES: Record<NonNullable<Doubt['remedy']>, (context: Context) => unknown> = {
  'retake-height': ({workspace}) => link('Use that height', () => workspace.attempt(retakeHeight)),
  'open-files': (context) =>
    fileButton('Find it…', '', (files) => openDropped(context, files), true),
  'settle-points': ({workspace}) =>
    link('Say what that means', () => workspace.attempt(settlePoints)),
  'change-frame': ({workspace}) => {
    const isNew = !workspace.project.inputs.is2022;
    return link(`My positions are on ${isNew ? 'the 2022 frame' : 'NAD83'}`, () =>
      workspace.attempt(setFrame(isNew)),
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
  const {fixed} = project;
  return html`<p class="ol-ground-state ${fixed ? 'ol-ground-fixed' : ''}">
    ${icon(fixed ? 'fixed' : 'exploring')}
    <span
      ><b>${fixed ? 'Fixed' : 'Exploring'}</b>:
      ${fixed ? 'changes ask first' : 'a click moves the point'}</span
    >
    ${link(fixed ? 'Explore' : 'Fix', () => workspace.attempt(setFixed(!fixed)))}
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
    ...workspace.figures.doubts.map(({text, remedy}) =>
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
    ${own.length ? html`<div class="ol-ground-own">${plain(own.map(([label, value]) => [`${label} at ${shown.sections ? 'its base' : 'base point'}`, value]))}</div>` : nothing}`;
}
