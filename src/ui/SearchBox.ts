import {html, nothing} from 'lit-html';
import {live} from 'lit-html/directives/live.js';
import {looksLikeControl} from '../formats/control/readControl.js';
import {toGroundError} from '../GroundError.js';
import {openText} from '../project/commands/openFiles.js';
import type {Match} from '../project/search/Match.js';
import {loadPart} from '../tasks.js';
import type {Context} from './Context.js';
import {icon, valueOf} from './widgets.js';

interface Found {
  matches: Match[];
  problem?: string;
}

const NOTHING: Found = {matches: []};

let boxCount = 0;

/** A combobox for places, zones and positions. */
export class SearchBox {
  readonly #id = `ol-ground-search-${++boxCount}`;
  readonly #context: Context;
  readonly #go: (match: Match) => Promise<unknown>;
  #text = '';
  /** Always of the text that is in the box, so that Enter never goes by an earlier one. */
  #finding = Promise.resolve(NOTHING);
  #found = NOTHING;
  #active = 0;
  #isOpen = false;

  constructor(context: Context, go: (match: Match) => Promise<unknown>) {
    this.#context = context;
    this.#go = go;
  }

  render() {
    const {matches, problem} = this.#isOpen ? this.#found : NOTHING;
    const id = this.#id;
    const option = (match: Match, index: number) =>
      html`<li
        id="${id}-${index}"
        role="option"
        aria-selected=${index === this.#active}
        @click=${() => this.#choose(match)}
      >
        <span>${match.label}</span> <small>${match.detail}</small>
      </li>`;
    return html`<div class="ol-ground-search" role="search">
      ${icon('search')}
      <input
        type="text"
        role="combobox"
        autocomplete="off"
        spellcheck="false"
        enterkeyhint="go"
        aria-label="Search"
        placeholder="Town, county, zone, or position"
        aria-autocomplete="list"
        aria-controls=${id}
        aria-expanded=${matches.length > 0}
        aria-activedescendant=${matches.length ? `${id}-${this.#active}` : nothing}
        ?data-applied=${!this.#text}
        .value=${live(this.#text)}
        @input=${(event: Event) => this.#find(valueOf(event))}
        @keydown=${this.#onKey}
        @focus=${() => this.#setOpen(true)}
        @blur=${() => this.#setOpen(false)}
      />
      <ul
        id=${id}
        role="listbox"
        aria-label="Matches"
        ?hidden=${!matches.length}
        @mousedown=${(event: Event) => event.preventDefault()}
      >
        ${matches.map(option)}
      </ul>
      <div role="status">${problem ? html`<p>${problem}</p>` : nothing}</div>
    </div>`;
  }

  #setOpen(isOpen: boolean): void {
    this.#isOpen = isOpen;
    this.#context.workspace.changed();
  }

  #find(text: string): void {
    const finding = (this.#finding = this.#search(text));
    this.#text = text;
    this.#active = 0;
    this.#setOpen(true);
    void finding.then((found) => {
      if (finding === this.#finding) {
        this.#found = found;
        this.#context.workspace.changed();
      }
    });
  }

  async #search(text: string): Promise<Found> {
    if (!text.trim() || looksLikeControl(text)) {
      return NOTHING;
    }
    try {
      const {searchPlaces} = await loadPart(
        'The search',
        import('../project/search/searchPlaces.js'),
      );
      const matches = await searchPlaces(text, this.#context.workspace.project.design?.basePoint);
      const problem =
        'Nothing has that name. Only places in the United States are known by name: try a town or a county with its state, a zone, or a latitude and longitude.';
      return matches.length ? {matches} : {matches, problem};
    } catch (error) {
      return {matches: [], problem: toGroundError(error).message};
    }
  }

  readonly #onKey = (event: KeyboardEvent): void => {
    const count = this.#found.matches.length;
    const step = {ArrowDown: 1, ArrowUp: count - 1}[event.key];
    if (step !== undefined && count) {
      this.#active = this.#isOpen ? (this.#active + step) % count : 0;
      this.#setOpen(true);
    } else if (event.key === 'Enter' && !event.isComposing) {
      void this.#enter();
    } else if (event.key === 'Escape' && this.#text) {
      this.#find(this.#isOpen ? this.#text : '');
      this.#setOpen(!this.#text);
    } else {
      return;
    }
    event.preventDefault();
  };

  async #enter(): Promise<unknown> {
    const [text, finding] = [this.#text, this.#finding];
    if (looksLikeControl(text)) {
      this.#find('');
      return this.#context.workspace.attempt(openText(text, 'report'));
    }
    const match = (await finding).matches.at(this.#active);
    return match && finding === this.#finding ? this.#choose(match) : this.#setOpen(true);
  }

  #choose(match: Match): void {
    this.#find('');
    this.#go(match).catch((error: unknown) => this.#context.workspace.fail(error));
  }
}
