// The names and codes of zones, as people type them.

/** Lower case, without punctuation or filler, and with California's "zone III" as "3". */
export function simplify(text: string): string {
  const numerals = ['i', 'ii', 'iii', 'iv', 'v', 'vi'];
  return text
    .toLowerCase()
    .replace(/^(california(?: zone)?) ([iv]+)$/, (_, state: string, numeral: string) => {
      return `${state} ${numerals.indexOf(numeral) + 1}`;
    })
    .replace(/\b(zone|fips|spcs?|and)\b|[^\p{L}\d]/gu, '');
}

/** The share of their letter pairs that two names have in common. */
export function likeness(a: string, b: string): number {
  const pairs = (text: string) => new Set([...text].map((_, i) => ` ${text}`.slice(i, i + 2)));
  const [first, second] = [pairs(a), pairs(b)];
  return [...first].filter((pair) => second.has(pair)).length / (first.size + second.size);
}

export interface Code {
  /** "EPSG", "ESRI" or "SPCS2022". A bare number has none. */
  authority?: string;
  digits: string;
}

/** A number, bare or after its authority, which may be in a URN or a URL with a version. */
const CODE =
  /^(?:(?:\+init=|urn:(?:x-)?ogc:def:crs:|https?:\/\/(?:\S*[/#])?)?(EPSG|ESRI|SPCS[ _-]?2022|NGS)(?:\.xml#|\.io\/|[:/][\d.]*[:/]|[\s:_#-]*|\/))?(\d{1,9})\/?$/i;

/** The code that a text is, if it is nothing else. */
export function parseCode(given: string): Code | undefined {
  const text = given.trim();
  const [, name, digits] = (text.length <= 120 && CODE.exec(text)) || [];
  const authority = name && (/^e/i.test(name) ? name.toUpperCase() : 'SPCS2022');
  return digits ? {authority, digits} : undefined;
}

const FIRST_ESRI_CODE = 32768;

/** Such as "EPSG:7597", from the number alone: EPSG's and Esri's codes do not overlap. */
export const withAuthority = (code: number) =>
  `${code < FIRST_ESRI_CODE ? 'EPSG' : 'ESRI'}:${code}`;
