// EPSG's and Esri's codes, which do not overlap.
import {BUILT_IN_DATUMS, WGS84} from '../systems/datums.js';
import {withAuthority} from '../systems/names.js';
import {projString} from '../systems/projString.js';
import {loadPart} from '../tasks.js';
import {VERTICAL_SYSTEMS} from './data/verticalTable.js';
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

/** A PROJ string, and the name of its datum. */
type Meaning = [definition: string, datum: string];

/** A datum, its code for UTM zone 0, its first and last zones, and whether they are southern. */
const UTM_SERIES = [
  ['NAD83', 26900, 1, 23],
  ['NAD83(2011)', 6329, 1, 19],
  ['WGS 84', 32600, 1, 60],
  ['WGS 84', 32700, 1, 60, true],
  ['ETRS89', 25800, 28, 37],
  ['GDA94', 28300, 48, 58, true],
  ['GDA2020', 7800, 46, 59, true],
] as const;

/** Codes so common that no table is loaded for them. */
function commonMeaning(code: number): Meaning | undefined {
  for (const [datum, base, first, last, isSouth] of UTM_SERIES) {
    if (code >= base + first && code <= base + last) {
      return [`+proj=utm +zone=${code - base}${isSouth ? ' +south' : ''}`, datum];
    }
  }
  if ([3857, 3785, 900913, 102100, 102113].includes(code)) {
    return ['+proj=webmerc', WGS84.label];
  }
  const datum = BUILT_IN_DATUMS.find((each) => each.code === code);
  return datum && ['+proj=longlat', datum.label];
}

const loadCodeTable = () => loadPart('The table of codes', import('./data/codeTable.js'));

async function tabledMeaning(code: number): Promise<Meaning | undefined> {
  const {CODE_DATUMS, CODE_TABLE} = await loadCodeTable();
  const definition = CODE_TABLE.find(([, ...codes]) => codes.includes(code))?.[0];
  const isIn = (run: string) => {
    const [first, last = first] = run.split('-').map(Number);
    return code >= first && code <= last;
  };
  const [datum = ''] = CODE_DATUMS.find(([, runs]) => runs.split(' ').some(isIn)) ?? [];
  return definition ? [definition, datum] : undefined;
}

async function worldMeaning(code: number): Promise<Meaning | undefined> {
  const {WORLD_GRIDS} = await loadPart(
    'The table of grids',
    import('../systems/published/worldRows.js'),
  );
  const grid = WORLD_GRIDS.find((each) => each.code === code);
  return grid && [projString({...grid, unit: 'm', geodeticDatum: WGS84}), grid.datum];
}

/** A vertical system's meaning, or the heights' of a three-dimensional one. */
export function verticalByCode(code: number): Vertical | undefined {
  const [kind, meters] = VERTICAL_SYSTEMS.find(([, , ...codes]) => codes.includes(code)) ?? [];
  return kind && {kind, meters};
}

/** A system on a modern datum, or a projection by its code negated. Undefined for any other. */
export async function lookUpCode(code: number): Promise<Statement | undefined> {
  const compounds = commonMeaning(code) ? [] : (await loadCodeTable()).COMPOUND_SYSTEMS;
  const [, horizontal = code, vertical = code] = compounds.find(([each]) => each === code) ?? [];
  const meaning =
    commonMeaning(horizontal) ??
    (await tabledMeaning(horizontal)) ??
    (await worldMeaning(horizontal));
  if (!meaning) {
    return undefined;
  }
  const statement = parseProjString(meaning[0]);
  const earth = {...statement.earth, datumNames: [meaning[1]]};
  return {...statement, earth, vertical: verticalByCode(vertical)};
}

export const unknownCode = (code: number) =>
  unsupported(
    `The system is ${withAuthority(code)}, one whose datum or projection is not known here`,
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
