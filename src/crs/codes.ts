// EPSG's and Esri's codes, which do not overlap.
import {withAuthority} from '../systems/names.js';
import {loadPart} from '../tasks.js';
import {COMPOUND_SYSTEMS, VERTICAL_SYSTEMS} from './data/verticalTable.js';
import {parseProjString} from './parseProjString.js';
import {type Statement, unsupported, type Vertical} from './Statement.js';

/** An authority and its code, in a URN, a URL or on their own. A version may stand between them. */
const CODE = /(?:EPSG|ESRI)(?:\.xml#|[:/]+(?:[\d.]+[:/])?)(\d+)(?:\+(\d+))?/gi;

/** The codes that a text is, if it is nothing else: the horizontal system's, and perhaps the vertical's. */
export function codesIn(text: string): number[] | undefined {
  if (/^(urn:ogc:def:crs:OGC:[\d.]*:|OGC:|http\S*\/)?CRS:?8[34]$/i.test(text)) {
    return [4326];
  }
  if (!/^(urn:|https?:|\+init=|epsg|esri|\d)\S{0,200}$/i.test(text)) {
    return undefined;
  }
  const matches = [...(/^\d/.test(text) ? `EPSG:${text}` : text).matchAll(CODE)];
  const codes = matches.flatMap((match) => match.slice(1).filter(Boolean).map(Number));
  // A code that trails behind the last that was understood must not be passed over.
  const last = matches.at(-1);
  return last && last.index + last[0].length === last.input.length ? codes : undefined;
}

/** Latitudes and longitudes on NAD83. Unlike WGS 84's, they are known not to be on a frame of 2022. */
const NAD83_DEGREES = [
  4152, 4269, 4361, 4759, 4893, 4957, 6318, 6319, 6321, 6322, 6324, 6325, 6782, 6783, 8449, 8542,
  8544, 8545, 8860, 9071, 9072, 9074, 9075,
];

/** Codes so common that the table of them all is not loaded. */
function commonDefinition(code: number): string | undefined {
  const utmZone = [26900, 6329, 32600]
    .map((base) => code - base)
    .find((zone, series) => zone >= 1 && zone <= [23, 19, 60][series]);
  if (utmZone) {
    return `+proj=utm +zone=${utmZone}`;
  }
  if (NAD83_DEGREES.includes(code)) {
    return '+proj=longlat +datum=NAD83';
  }
  if (code === 4326) {
    return '+proj=longlat';
  }
  return [3857, 3785, 900913, 102100, 102113].includes(code) ? '+proj=webmerc' : undefined;
}

/** A vertical system's meaning, or the heights' of a three-dimensional one. */
export function verticalByCode(code: number): Vertical | undefined {
  const [kind, meters] = VERTICAL_SYSTEMS.find(([, , ...codes]) => codes.includes(code)) ?? [];
  return kind && {kind, meters};
}

/** A system on NAD83 or WGS 84, or a projection by its code negated. Undefined for any other. */
export async function lookUpCode(code: number): Promise<Statement | undefined> {
  const [, horizontal = code, vertical = code] =
    COMPOUND_SYSTEMS.find(([each]) => each === code) ?? [];
  let definition = commonDefinition(horizontal);
  if (!definition) {
    const {CODE_TABLE} = await loadPart('The table of codes', import('./data/codeTable.js'));
    definition = CODE_TABLE.find(([, ...codes]) => codes.includes(horizontal))?.[0];
  }
  return definition
    ? {...parseProjString(definition), vertical: verticalByCode(vertical)}
    : undefined;
}

export const unknownCode = (code: number) =>
  unsupported(
    `The system is ${withAuthority(code)}, one that is not on NAD83 or WGS 84 or is not known here`,
  );

export async function statementByCodes([horizontal, vertical]: number[]): Promise<Statement> {
  const statement = await lookUpCode(horizontal);
  if (!statement) {
    throw unknownCode(horizontal);
  }
  const heights = vertical
    ? (verticalByCode(vertical) ?? ({kind: 'unknown', name: `code ${vertical}`} as const))
    : undefined;
  return {...statement, vertical: heights ?? statement.vertical};
}
