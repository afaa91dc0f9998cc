// LandXML's numbers and points. A point is northing, easting and perhaps elevation, or a reference.
import type {Coordinate} from '../../../geodesy/coordinates.js';
import {decimalOf} from '../../../text/decimal.js';
import {attributeOf, childrenOf, type Element, findAll} from '../../../text/xml.js';
import {quote} from '../../quote.js';

/** What is wrong with an element, worded to follow its name. */
export class Flaw extends Error {}

/** No grid has coordinates or lengths as large as this. */
const LARGEST = 1e12;

function numberFrom(text: string, label: string): number {
  const value = decimalOf(text);
  if (!(Math.abs(value) <= LARGEST)) {
    throw new Flaw(`has ${quote(text)} for ${label}, where a number belongs`);
  }
  return value;
}

export function numberIn(element: Element, name: string): number | undefined {
  const text = attributeOf(element, name);
  return text === undefined ? undefined : numberFrom(text, `its ${name}`);
}

export const wordsIn = ({text}: Element) => text.split(/\s+/).filter(Boolean);

/** The points in an element's text, each of which has `size` numbers. */
export function pointsIn(element: Element, size: number): Coordinate[] {
  const numbers = wordsIn(element).map((word) => numberFrom(word, 'a coordinate'));
  if (size < 2 || size > 3 || numbers.length % size) {
    throw new Flaw(`has a ${element.name} with too few or too many numbers`);
  }
  return Array.from({length: numbers.length / size}, (_, index) => [
    numbers[index * size + 1],
    numbers[index * size],
  ]);
}

/** A reference may lead to another. After this many, they are taken to go in a circle. */
const MOST_REFERENCES = 8;

/** Gives an element's points, with the help of the file's named ones. */
export class Points {
  readonly #byName = new Map<string, Element>();
  readonly #ambiguous = new Set<string>();

  constructor(root: Element) {
    for (const point of findAll(root, 'cgpoint')) {
      const name = attributeOf(point, 'name') ?? '';
      const known = this.#byName.get(name);
      const [before, now] = [known, point].map((each) =>
        each ? wordsIn(each).slice(0, 2).map(Number).join() : '',
      );
      if (before && now && before !== now) {
        this.#ambiguous.add(name);
      }
      // A group lists its points again, as references.
      this.#byName.set(name, known && !now ? known : point);
    }
  }

  named(name: string, depth = 0): Coordinate {
    const point = this.#byName.get(name);
    if (!point || this.#ambiguous.has(name) || depth > MOST_REFERENCES) {
      const problem = this.#ambiguous.has(name) ? 'has in two places' : 'does not give';
      throw new Flaw(`refers to the point ${quote(name)}, which the file ${problem}`);
    }
    return this.#resolve(point, depth + 1);
  }

  /** The point that is an element's child, such as its `Start`. */
  child(element: Element, tag: string): Coordinate {
    const [child] = childrenOf(element, tag.toLowerCase());
    if (!child) {
      throw new Flaw(`has no ${tag}`);
    }
    return this.#resolve(child, 0);
  }

  #resolve(point: Element, depth: number): Coordinate {
    const [{length}, reference] = [wordsIn(point), attributeOf(point, 'pntRef')];
    return reference && !length ? this.named(reference, depth) : pointsIn(point, length)[0];
  }
}
