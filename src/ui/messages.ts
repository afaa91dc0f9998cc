// What speaks to the user: the question that waits, notices, progress, and the tool in hand.
import {html, nothing} from 'lit-html';
import type {Workspace} from '../project/Workspace.js';
import type {Context} from './Context.js';
import {TOOL_HINTS} from './tools.js';
import {button, buttons, figureTable, hint, icon} from './widgets.js';

export function questionBox(workspace: Workspace) {
  const {question} = workspace;
  if (!question) {
    return nothing;
  }
  const {title, lines, table, answers, refusal} = question;
  const refuse = button(refusal, () => workspace.answer(undefined));
  // The second half of a double click lands on whatever the first has put under the pointer.
  const accept = (index: number) => (event: MouseEvent) =>
    event.detail > 1 || workspace.answer(index);
  return html`<div class="ol-ground-question" role="alertdialog" aria-label=${title} tabindex="-1">
    <h3>${title}</h3>
    ${lines.map((line) => html`<p>${line}</p>`)} ${table ? figureTable(table) : nothing}
    ${
      answers.length === 1 && !answers[0].hint
        ? buttons(button(answers[0].label, accept(0), {look: 'primary'}), refuse)
        : html`${answers.map(
            (answer, index) =>
              html`<div class="ol-ground-answer">
                ${button(answer.label, accept(index))}${answer.hint ? hint(answer.hint) : nothing}
              </div>`,
          )}${buttons(refuse)}`
    }
  </div>`;
}

export function messages({workspace, tool}: Context) {
  const {notice, drag, terrains, figures, isBusy, exporting} = workspace;
  const shares = figures.readings.flatMap((task) => (task.running ? task.progress : []));
  const progress = terrains.progress ?? (shares.length ? Math.min(...shares) : undefined);
  const toast = (content: unknown, tone = 'info') =>
    html`<div class="ol-ground-toast ol-ground-${tone}">${content}</div>`;
  const dismiss = button(icon('close'), () => workspace.tell(undefined), {
    look: 'icon',
    name: 'Dismiss',
  });
  const noticeOf = (tone: string) =>
    notice?.tone === tone
      ? toast(
          html`<p>${notice.text}</p>
            ${dismiss}`,
          tone,
        )
      : nothing;
  const working = (label: string, share: number | undefined) =>
    toast(
      html`<label>${label}<progress value=${share || nothing}></progress></label
        >${button('Cancel', () => workspace.cancel())}`,
      'progress',
    );
  return html`<div class="ol-ground-messages">
    ${
      tool
        ? toast(
            html`<p>${TOOL_HINTS[tool.name]}</p>
              ${button('Finish', tool.finish, {look: 'primary'})}${button('Cancel', tool.cancel)}`,
          )
        : nothing
    }
    <div role="alert">${noticeOf('error')}</div>
    <div role="status">
      ${drag?.problem ? toast(html`<p>${drag.problem}</p>`) : noticeOf('info')}
    </div>
    ${exporting ? working('Making files', exporting.progress) : isBusy || progress !== undefined ? working(progress === undefined ? 'Working' : 'Reading terrain', progress) : nothing}
  </div>`;
}
