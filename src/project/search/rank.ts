// Ranks any list of named things against what was typed.
import type {Point} from '../../geodesy/coordinates.js';
import {roughDistance} from '../../geodesy/sphere.js';
import type {State} from '../../places/states.js';
import {runPaced, type Steps} from '../../tasks.js';
import {type Reading, readingsOf} from './readings.js';
import {restAfterTypo, spellOut, wordsOf} from './words.js';

/** What the search knows of one thing. */
export interface Listing {
  readonly names: readonly string[];
  /** Like names, but "MT" is not "Mount", and a code is never taken to be mistyped. */
  readonly codes?: readonly string[];
  /** It matches a text that names a state only if it is in that state. */
  readonly states: readonly State[];
  /** Its population, or what stands for that. Of equally good matches, the heavier comes first. */
  readonly weight: number;
  readonly point: Point;
}

interface Key {
  readonly text: string;
  readonly letters: string;
  readonly isCode: boolean;
}

export interface Entry<Item> extends Pick<Listing, 'states' | 'weight' | 'point'> {
  readonly item: Item;
  readonly keys: readonly Key[];
}

const keyOf = (words: string[], isCode: boolean): Key => ({
  text: words.join(' '),
  letters: words.join(''),
  isCode,
});

export function entryOf<Item>(
  item: Item,
  {names, codes = [], states, weight, point}: Listing,
): Entry<Item> {
  const keys = [
    ...names.map((name) => keyOf(spellOut(wordsOf(name)), false)),
    ...codes.map((code) => keyOf(wordsOf(code), true)),
  ];
  return {item, keys, states, weight, point};
}

/** Grades, the best first. Infinity is no match. */
const EXACT = 0;
const START = 1;
/** The start of a name whose last letters could be a state, where that state has none as good. */
const START_DESPITE_STATE = 1.5;
const LATER_WORD = 3;

function plainGrade(key: Key, {text, letters, isStrict, isWhole}: Reading): number {
  const [name, typed] = isStrict ? [key.text, text] : [key.letters, letters];
  if (name === typed) {
    return EXACT;
  }
  if (isWhole) {
    return Infinity;
  }
  if (name.startsWith(typed)) {
    return isStrict ? START_DESPITE_STATE : START;
  }
  const at = isStrict || text.length < 3 ? -1 : key.text.indexOf(text);
  return key.text[at - 1] === ' ' ? LATER_WORD : Infinity;
}

function typoGrade(key: Key, {letters, isStrict}: Reading): number {
  const isTried = !isStrict && !key.isCode && letters.length > 3 && !/\d/.test(letters);
  const rest = isTried ? restAfterTypo(key.letters, letters) : undefined;
  return rest === 0 ? EXACT : rest && letters.length > 5 ? START : Infinity;
}

/** A place at hand counts as up to twice its weight. Half of that is lost at this many meters. */
const NEARBY = 200_000;

/** How many entries are graded in one step. */
const BATCH = 1000;

function* grade<Item>(
  entries: readonly Entry<Item>[],
  readings: readonly Reading[],
  gradeOf: typeof plainGrade,
  near: Point | undefined,
): Steps<{item: Item; grade: number; weight: number}[]> {
  const found = [];
  for (let index = 0; index < entries.length; index++) {
    const {item, keys, states, weight, point} = entries[index];
    let best = Infinity;
    for (const reading of readings) {
      if (!reading.states || states.some((state) => reading.states?.includes(state))) {
        for (const key of keys) {
          best = Math.min(best, gradeOf(key, reading) + reading.doubt);
        }
      }
    }
    if (best < Infinity) {
      const nearness = near ? NEARBY / (NEARBY + roughDistance(near, point)) : 0;
      found.push({item, grade: best, weight: weight * (1 + nearness)});
    }
    if (index % BATCH === 0) {
      yield;
    }
  }
  return found;
}

/**
 * The items that match, the best first: whole names, then starts of names, then later words, and
 * each by weight. A typo is allowed for only if nothing else matches.
 */
export async function rank<Item>(
  entries: readonly Entry<Item>[],
  text: string,
  {near, limit}: {near?: Point; limit: number},
): Promise<Item[]> {
  const readings = readingsOf(text);
  const plain = await runPaced(grade(entries, readings, plainGrade, near));
  const found = plain.length ? plain : await runPaced(grade(entries, readings, typoGrade, near));
  found.sort((a, b) => a.grade - b.grade || b.weight - a.weight);
  return found.slice(0, limit).map(({item}) => item);
}
