import {html, nothing, render} from 'lit-html';
import type {Point} from '../geodesy/coordinates.js';
import type {Context, Section} from './Context.js';
import {legendCard} from './legend.js';
import {areaSection} from './sections/area.js';
import {BasePointSection} from './sections/basePoint.js';
import {checkLineSection} from './sections/checkLine.js';
import {compareSection} from './sections/compare.js';
import {displaySection} from './sections/display.js';
import {exportSection} from './sections/export.js';
import {givenSection} from './sections/given.js';
import {pointsSection} from './sections/points.js';
import {systemSection} from './sections/system.js';
import {terrainSection} from './sections/terrain.js';
import {button, warning} from './widgets.js';

/** The widget's DOM: the panel of sections, in the order of the work, and the legend card. */
export class Panel {
  /** Undefined until the width of the map, or the user, has decided it. */
  isCollapsed: boolean | undefined;
  pointer: Point | undefined;
  readonly basePoint: BasePointSection;

  readonly #element: HTMLElement;
  readonly #context: Context;
  readonly #sections: Section[];
  readonly #open: Set<Section>;

  constructor(element: HTMLElement, context: Context) {
    this.#element = element;
    this.#context = context;
    this.basePoint = new BasePointSection(context);
    const others = [
      systemSection,
      displaySection,
      checkLineSection,
      areaSection,
      compareSection,
      pointsSection,
      terrainSection,
      givenSection,
      exportSection,
    ];
    this.#sections = [this.basePoint, ...others.map((create) => create(context))];
    this.#open = new Set(this.#sections.filter(({isOpenAtFirst}) => isOpenAtFirst));
  }

  reset(): void {
    this.#sections.forEach((section) => section.reset?.());
  }

  /** Opens the panel at a section, for a result that arrived by another way than through it. */
  unfold(title: string): void {
    this.isCollapsed = false;
    this.#sections
      .filter((section) => section.title === title)
      .forEach((each) => this.#open.add(each));
    this.render();
    this.#element.querySelector(`[data-section="${title}"]`)?.scrollIntoView({block: 'nearest'});
  }

  render(): void {
    const {model} = this.#context;
    const {warnings} = model;
    const isOpen = !this.isCollapsed;
    const toggle = () => {
      this.isCollapsed = isOpen;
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
            ${isOpen ? this.#sections.map((section) => this.#section(section)) : nothing}
          </div>
        </section>
        ${legendCard(model, this.pointer)}`,
      this.#element,
    );
  }

  /** A closed section is not rendered, so it costs a drag nothing. */
  #section(section: Section) {
    const isOpen = this.#open.has(section);
    const toggle = () => {
      this.#open[isOpen ? 'delete' : 'add'](section);
      this.render();
    };
    return html`<div class="ol-ground-section" data-section=${section.title}>
      <h3>
        <button type="button" aria-expanded=${isOpen} @click=${toggle}>${section.title}</button>
      </h3>
      ${isOpen ? html`<div>${section.render()}</div>` : nothing}
    </div>`;
  }
}
