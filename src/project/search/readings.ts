// The ways to take what was typed: as a name alone, or as a name and then a state.
import {type State, STATES} from '../../places/states.js';
import {restAfterTypo, spellOut, wordsOf} from './words.js';

export interface Reading {
  /** The name, with single spaces. */
  readonly text: string;
  /** The same without them. */
  readonly letters: string;
  /** Only places in these states match. */
  readonly states?: readonly State[];
  /** Whether it must be typed as it is written, since its last word could also be a state. */
  readonly isStrict: boolean;
  /** Whether only the whole of a name matches. */
  readonly isWhole: boolean;
  /** Added to the grade of each match, for a reading that is less likely than another. */
  readonly doubt: number;
}

const LONGEST_STATE = 4;
const OTHER_NAMES: Record<string, string> = {
  FL: 'fla',
  KS: 'kans',
  PA: 'penna',
  VI: 'virgin islands',
  WV: 'w va',
};

const SPELLINGS = STATES.map((state) => ({
  state,
  names: [state.postal, state.name, OTHER_NAMES[state.postal] ?? state.name].map(wordsOf),
}));

/** The states that some words name in full, or else begin to name, or else nearly name. */
function statesOf(words: readonly string[]): {states: State[]; isSure: boolean} {
  const letters = words.join('');
  const [full, begun, near] = [
    (name: string[]) => name.join('') === letters,
    (name: string[]) => words.every((word, i) => name[i]?.startsWith(word)),
    (name: string[]) => letters.length > 3 && restAfterTypo(name.join(''), letters) === 0,
  ].map((test) => SPELLINGS.filter(({names}) => names.some(test)).map(({state}) => state));
  return {states: [full, begun].find(({length}) => length) ?? near, isSure: full.length > 0};
}

/** The last word may be an abbreviation, or the start of a longer word: "St" of "Stockton". */
function spellings(words: string[], traits: Partial<Reading>): Reading[] {
  const full = spellOut(words);
  const texts = [words, full, [...full.slice(0, -1), ...words.slice(-1)]].map((w) => w.join(' '));
  return [...new Set(texts)].filter(Boolean).map((text) => {
    return {
      text,
      letters: text.replaceAll(' ', ''),
      isStrict: false,
      isWhole: false,
      doubt: 0,
      ...traits,
    };
  });
}

export function readingsOf(given: string): Reading[] {
  // An address may end with a ZIP code and the country.
  const text = given
    .replace(/(?<=\S)[\s,]+(?:U\.?S\.?A?\.?|United States)\s*$/i, '')
    .replace(/(?<=\b[a-z]{2}\.?)[\s,]+\d{5}(?:-\d{4})?\s*$/i, '');
  const words = wordsOf(text);
  const parts = text
    .split(',')
    .map(wordsOf)
    .filter(({length}) => length);
  if (parts.length > 1) {
    const {states, isSure} = statesOf(parts[parts.length - 1]);
    // "Utah, South" is a name, though "South" begins two states.
    const whole = isSure ? [] : spellings(words, {isStrict: true, isWhole: true});
    return [...spellings(parts.slice(0, -1).flat(), {states}), ...whole];
  }

  const readings: Reading[] = [];
  let isStrict = false;
  for (let count = 1; count < words.length && count <= LONGEST_STATE; count++) {
    const {states, isSure} = statesOf(words.slice(-count));
    if (states.length) {
      readings.push(...spellings(words.slice(0, -count), {states, doubt: isSure ? 0 : 1}));
      isStrict ||= isSure;
    }
  }
  // "El Pa" may go on to "El Paso", but "Lake MI" does not go on to "Lake Mills".
  const isCode = isStrict && /\p{Ll}.*\b[A-Z]\.?[A-Z]\.?\s*$/u.test(text);
  return isCode ? readings : [...readings, ...spellings(words, {isStrict})];
}
