import {html, nothing, render} from 'lit-html';
import {keyed} from 'lit-html/directives/keyed.js';
import {looksLikeControl} from '../formats/control/readControl.js';
import type {Point} from '../geodesy/coordinates.js';
import type {Question} from '../project/Command.js';
import {openFiles, openText} from '../project/commands/openFiles.js';
import {cardHead, cardParameters, warnings} from './card.js';
import type {Context, FoldName, Step, StepName} from './Context.js';
import {goTo} from './goTo.js';
import {handleKey} from './keys.js';
import {legend, readout, stationNear} from './legend.js';
import {messages, questionBox} from './messages.js';
import {openAndShow} from './openAndShow.js';
import {SearchBox} from './SearchBox.js';
import {areaStep} from './steps/area.js';
import {BasePointForm} from './steps/BasePointForm.js';
import {checkStep} from './steps/check.js';
import {chooseStep} from './steps/choose.js';
import {exportStep} from './steps/export.js';
import {placeStep} from './steps/place.js';
import {ProfileChart} from './steps/ProfileChart.js';
import {sectionList} from './steps/sections.js';

/** The steps, in the order of the work. Export is reached from the card. */
const TABS = {place: 'Place', area: 'Area', choose: 'Choose', check: 'Check'} as const;

/** The widget's DOM: the result card over the steps, the legend, and the messages. */
export class Panel {
  readonly #element: HTMLElement;
  readonly #context: Context;
  readonly #basePoint: BasePointForm;
  readonly #search: SearchBox | undefined;
  readonly #chart: ProfileChart;
  readonly #steps: Record<StepName, Step>;
  /** Rendered by itself, so that a move of the pointer renders nothing else. */
  readonly #readout = Object.assign(document.createElement('div'), {
    className: 'ol-ground-readout',
  });
  #pointer: Point | undefined;
  #station: number | undefined;
  #question: Question | undefined;
  /** What had the focus before a question took it. */
  #asker: Element | null = null;

  constructor(element: HTMLElement, context: Context) {
    this.#element = element;
    this.#context = context;
    this.#basePoint = new BasePointForm(context);
    this.#search = context.parts.search
      ? new SearchBox(context, (match) => goTo(context, this.#basePoint, match))
      : undefined;
    this.#chart = new ProfileChart(context);
    this.#steps = {
      place: placeStep(context, this.#basePoint),
      area: areaStep(context, this.#chart.element),
      choose: chooseStep(context),
      check: checkStep(context),
      export: exportStep(context),
    };
  }

  get waitingPoint(): Point | undefined {
    return this.#basePoint.waitingPoint;
  }

  /** Opens pasted or dropped text if it is an NGS report, and returns whether it is. */
  takeText(text: string): boolean {
    const isReport = looksLikeControl(text);
    if (isReport) {
      void this.#context.workspace.attempt(openText(text, 'report'));
    }
    return isReport;
  }

  onPick(point: Point, isAccepted: boolean): void {
    this.#basePoint.onPick(point, isAccepted);
  }

  handleKey(event: KeyboardEvent): boolean {
    return handleKey(this.#context, event);
  }

  openDropped(files: File[]): void {
    void openAndShow(this.#context, openFiles(files));
  }

  setPointer(point: Point | undefined): void {
    const {workspace} = this.#context;
    // A station that the profile has pointed at since is the profile's.
    if (point ?? this.#context.station === this.#station) {
      this.#context.pointAt((this.#station = point && stationNear(workspace, point)));
    }
    this.#pointer = point;
    render(readout(this.#context, point), this.#readout);
  }

  renderStation(): void {
    this.#chart.render();
  }

  show(step: StepName | undefined, fold?: FoldName): void {
    const context = this.#context;
    const {workspace} = context;
    if (step) {
      context.step = step;
      context.isCollapsed = false;
      // The other steps are about the system in use. An export asks which is meant.
      if (step !== 'choose' && step !== 'export' && workspace.preview) {
        workspace.setPreview(undefined);
      }
    }
    if (fold) {
      context.openFolds.add(fold);
    }
    workspace.setComparing(context.step === 'choose');
    this.render();
    this.#scrollTo(fold ? `[data-fold=${fold}]` : '.ol-ground-steps');
  }

  render(): void {
    const context = this.#context;
    const {workspace, step, tool} = context;
    const {question} = workspace;
    const isNew = question !== this.#question;
    if (isNew && question) {
      context.isCollapsed = false;
      this.#asker = this.#question ? this.#asker : this.#element.ownerDocument.activeElement;
    }
    this.#question = question;
    const isOpen = !context.isCollapsed;
    const listed = warnings(context);
    this.#element.classList.toggle('ol-ground-open', isOpen);
    this.#element.classList.toggle('ol-ground-drawing', !!tool && !question);
    render(
      html`<div class="ol-ground-top">${this.#search?.render()}${messages(context)}</div>
        <section
          class="ol-ground-panel"
          aria-label="Ground coordinate system"
          aria-busy=${workspace.isBusy}
        >
          ${cardHead(context, listed.length, () => this.#showWarnings())}
          <div class="ol-ground-body" ?hidden=${!isOpen}>
            <div class="ol-ground-result">
              ${sectionList(workspace)} ${cardParameters(context)}
              <div class="ol-ground-warnings" role="status">${listed}</div>
            </div>
            ${questionBox(workspace)}
            <div class="ol-ground-steps" ?inert=${!!question}>
              <nav aria-label="Steps">
                ${Object.entries(TABS).map(([name, title]) => this.#tab(name as StepName, title))}
              </nav>
              ${isOpen ? keyed(step, html`<div class="ol-ground-step">${this.#steps[step].render()}</div>`) : nothing}
            </div>
          </div>
        </section>
        <div class="ol-ground-corner">${this.#readout}${legend(context)}</div>`,
      this.#element,
    );
    this.setPointer(this.#pointer);
    this.renderStation();
    if (isNew) {
      // The box takes the focus, and no button does, so that a stray Enter answers nothing.
      const target = question ? this.#element.querySelector('.ol-ground-question') : this.#asker;
      (target as HTMLElement | null)?.focus({preventScroll: !question});
    }
  }

  #showWarnings(): void {
    this.#context.isCollapsed = false;
    this.#context.workspace.changed();
    this.render();
    this.#scrollTo('.ol-ground-warnings');
  }

  #tab(name: StepName, title: string) {
    const current = name === this.#context.step ? 'step' : nothing;
    return html`<button type="button" aria-current=${current} @click=${() => this.show(name)}>
      ${title}
    </button>`;
  }

  /** Scrolls within the panel only, and never the host's page. */
  #scrollTo(selector: string): void {
    const target = this.#element.querySelector(selector);
    for (const name of ['step', 'body']) {
      const box = target?.parentElement?.closest(`.ol-ground-${name}`);
      if (target && box) {
        const [inner, outer] = [target, box].map((each) => each.getBoundingClientRect());
        const tabs =
          name === 'body' && target.matches('[data-fold]')
            ? (box.querySelector('nav')?.clientHeight ?? 0)
            : 0;
        box.scrollTop += Math.min(
          inner.top - outer.top - tabs,
          Math.max(0, inner.bottom - outer.bottom),
        );
      }
    }
  }
}
