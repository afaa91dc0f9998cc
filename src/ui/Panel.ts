import {html, nothing, render} from 'lit-html';
import {loadPart} from '../tasks.js';
import type {Context, Section} from './Context.js';
import {legendCard} from './legend.js';
import {BasePointSection} from './sections/basePoint.js';
import {displaySection} from './sections/display.js';
import {systemSection} from './sections/system.js';
import {button, warning} from './widgets.js';

/** The sections that start folded, by their titles. */
const FOLDED = {
  'Check line': 'checkLineSection',
  'Project area': 'areaSection',
  'Compare and best fit': 'compareSection',
  Points: 'pointsSection',
  Terrain: 'terrainSection',
  'A system you were given': 'givenSection',
  'Export and save': 'exportSection',
} as const;

/** The widget's DOM: the panel of sections, in the order of the work, and the legend card. */
export class Panel {
  readonly basePoint: BasePointSection;

  readonly #element: HTMLElement;
  readonly #context: Context;
  /** By title. A folded section is undefined until it has been loaded. */
  readonly #sections: Map<string, Section | undefined>;
  readonly #open: Set<string>;

  constructor(element: HTMLElement, context: Context) {
    this.#element = element;
    this.#context = context;
    this.basePoint = new BasePointSection(context);
    this.#sections = new Map<string, Section | undefined>([
      ['Base point, zone and unit', this.basePoint],
      ['Parameters and factors', systemSection(context)],
      ['Tolerance and heat map', displaySection(context)],
    ]);
    this.#open = new Set(this.#sections.keys());
    Object.keys(FOLDED).forEach((title) => this.#sections.set(title, undefined));
  }

  reset(): void {
    this.#sections.forEach((section) => section?.reset?.());
  }

  /** Opens the panel at a section, and brings the section into sight. */
  async unfold(title: string): Promise<void> {
    if (!this.#sections.get(title)) {
      const folded = await loadPart('This part of the panel', import('./sections/folded.js'));
      for (const [each, name] of Object.entries(FOLDED)) {
        this.#sections.set(each, this.#sections.get(each) ?? folded[name](this.#context));
      }
    }
    this.#context.isCollapsed = false;
    this.#open.add(title);
    this.render();
    this.#element.querySelector(`[data-section="${title}"]`)?.scrollIntoView({block: 'nearest'});
  }

  render(): void {
    const {model} = this.#context;
    const {warnings} = model;
    const isOpen = !this.#context.isCollapsed;
    const toggle = () => {
      this.#context.isCollapsed = isOpen;
      this.render();
      this.#context.onToggle();
    };
    const undo = () => {
      model.store.undo();
      model.set({notice: undefined, preview: undefined});
    };
    const count =
      !isOpen && warnings.length
        ? html`<span class="ol-ground-count">${warnings.length} to check</span>`
        : nothing;
    this.#element.classList.toggle('ol-ground-open', isOpen);
    render(
      html`<section
          class="ol-ground-panel"
          aria-label="Ground coordinate system"
          aria-busy=${model.store.isBusy}
        >
          <header>
            <h2>
              <button type="button" aria-expanded=${isOpen} @click=${toggle}>
                Ground system${count}
              </button>
            </h2>
            ${button('Undo', undo, {isOff: !model.store.canUndo})}
          </header>
          <div
            class="ol-ground-warnings"
            role="status"
            ?hidden=${!isOpen}
            tabindex=${warnings.length > 1 ? 0 : nothing}
          >
            ${warnings.map(warning)}
          </div>
          <div class="ol-ground-body" ?hidden=${!isOpen}>
            ${isOpen ? [...this.#sections.keys()].map((title) => this.#section(title)) : nothing}
          </div>
        </section>
        ${legendCard(model, this.#context.pointer)}`,
      this.#element,
    );
  }

  /** A closed section is not rendered, so it costs a drag nothing. */
  #section(title: string) {
    const {model} = this.#context;
    const isOpen = this.#open.has(title);
    const toggle = () =>
      this.#open.delete(title)
        ? this.render()
        : this.unfold(title).catch((error: unknown) => model.fail(error));
    return html`<div class="ol-ground-section" data-section=${title}>
      <h3><button type="button" aria-expanded=${isOpen} @click=${toggle}>${title}</button></h3>
      ${isOpen ? html`<div>${this.#sections.get(title)?.render()}</div>` : nothing}
    </div>`;
  }
}
