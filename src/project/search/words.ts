// Names and what is typed are both brought to one spelling before they are compared.

const ABBREVIATIONS = new Map(
  Object.entries({
    st: 'saint',
    ste: 'sainte',
    ft: 'fort',
    mt: 'mount',
    mtn: 'mountain',
    pt: 'point',
    co: 'county',
    cnty: 'county',
    hts: 'heights',
    spgs: 'springs',
    jct: 'junction',
    twp: 'township',
    n: 'north',
    s: 'south',
    e: 'east',
    w: 'west',
  }),
);

/** Words in lower case, without accents or punctuation: "Coeur d’Alene" is "coeur", "dalene". */
export function wordsOf(text: string): string[] {
  return (
    text
      .normalize('NFD')
      .toLowerCase()
      .replace(/[\p{M}'‘’ʻ`]/gu, '')
      // "D.C." is one word, but "St.George" is two.
      .replace(/(?<=\b[a-z])\.(?=[a-z]\b)/g, '')
      .replaceAll('&', ' and ')
      .match(/[\p{L}\d]+/gu) ?? []
  );
}

/** With "st" as "saint", "ft" as "fort", and so on. */
export function spellOut(words: readonly string[]): string[] {
  return words.map((word) => ABBREVIATIONS.get(word) ?? word);
}

/** How many letters of the key, and of the text, each kind of typo takes up. */
const SLIPS = [
  [1, 1],
  [1, 0],
  [0, 1],
];
const EXCHANGE_OR_SLIPS = [[2, 2], ...SLIPS];

/**
 * How much is left of a key after a text that would be its start but for one letter that is wrong,
 * missing, extra or exchanged with the next. Undefined if it is not that close.
 */
export function restAfterTypo(key: string, text: string): number | undefined {
  let at = 0;
  while (at < text.length && key[at] === text[at]) {
    at++;
  }
  const isExchanged = key[at] === text[at + 1] && key[at + 1] === text[at];
  let least: number | undefined;
  for (const [inKey, inText] of isExchanged ? EXCHANGE_OR_SLIPS : SLIPS) {
    const rest = key.length - inKey - (text.length - inText);
    if (rest >= 0 && key.startsWith(text.slice(at + inText), at + inKey)) {
      least = Math.min(least ?? rest, rest);
    }
  }
  return least;
}
