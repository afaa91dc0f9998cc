// From the names that files and programs give a datum, to the datum. This loads the world's datums,
// so it is for definitions, area files and project files, and not for the entry or for DEMs.
import {singleLine} from '../text/decode.js';
import {
  BUILT_IN_DATUMS,
  type Datum,
  datumByLabel,
  defineDatum,
  NSRS2022,
  PLATE_FRAMES,
} from './datums.js';
import {datumKey, datumsMentioned, plateFrameIn} from './datumWords.js';
import {UNSPECIFIED, WORLD_DATUMS} from './worldDatums.js';

/** What a definition says of its datum. */
export interface DatumClues {
  /** The names of the datum and of the geographic system. */
  datumNames: string[];
  /** EPSG's codes for the geographic system and for the datum. */
  systemCode?: number;
  datumCode?: number;
}

/** Keys of the names that programs use besides those in the table. */
const ALIASES: [RegExp, string][] = [
  [/^(ll)?nsrs(20)?11$|^nad(19)?83.*2011/, 'NAD83(2011)'],
  [/^nad(19)?83.*pa11/, 'NAD83(PA11)'],
  [/^(ll)?nsrs(20)?07$|^nad(19)?83.*2007/, 'NAD83(NSRS2007)'],
  [/^(ll)?(harn|hpgn)|^nad(19)?83.*(harn|hpgn|highaccuracy)/, 'NAD83(HARN)'],
  [/^(ll|nad)(19)?83(adjusted)?$/, 'NAD83'],
  [/^(ll|wgs)(19)?84$/, 'WGS 84'],
];

const DATUMS = [...BUILT_IN_DATUMS, UNSPECIFIED, ...WORLD_DATUMS.map(([datum]) => datum)];

const BY_KEY = new Map([
  ...WORLD_DATUMS.flatMap(([datum, keys]) => keys.map((key) => [key, datum] as const)),
  ...DATUMS.flatMap((datum) => {
    const {epsg, wkt1, esriSystem, esri} = datum.names;
    const names = [datum.label, epsg, wkt1, esriSystem, esri];
    return names.map((name) => [datumKey(name), datum] as const);
  }),
]);

/** The datum that has a name, in any program's spelling. */
export function knownDatum(name: string): Datum | undefined {
  const key = datumKey(name);
  const short = key.replace(/^northamerican(datum)?(of)?/, 'nad');
  const alias = key.includes('csrs') ? undefined : ALIASES.find(([each]) => each.test(short))?.[1];
  return BY_KEY.get(key) ?? (alias === undefined ? undefined : datumByLabel(alias));
}

/**
 * The datum that has a label, such as a project file holds. One that is not known is on the frame
 * that its label speaks of. If there is none, nothing can be said of it but that it may differ.
 */
export function datumLabeled(label: string): Datum {
  const known = knownDatum(label);
  if (known) {
    return known.label === label ? known : defineDatum(label, known);
  }
  const [{frames = [label], isLoose = true, isBeta = false} = {}] = datumsMentioned(label);
  return defineDatum(label, {frames, isLoose, isBeta});
}

/**
 * A definition's datum, by a name that is known, or else by its code, or else under its last name.
 * A program that lacks the frames of 2022 has them only in a name or a code, beside a stand-in's, so
 * they count for more than any other. With no names, the definition's `title` may still speak of one.
 */
export function datumNamed(clues: DatumClues, title = ''): Datum | undefined {
  const {datumNames, systemCode = NaN, datumCode} = clues;
  const names = datumNames.filter((name) => name && !/^(D_|GCS_)?(unknown|unnamed)/i.test(name));
  const words = names.length ? datumNames : [...datumNames, title];
  const plates = words.flatMap((name) => plateFrameIn(name) ?? []);
  const isNorthAmerican = datumCode === 1422 || [10966, 10967, 10968].includes(systemCode);
  const label = names.at(-1)?.replace(/^(D|GCS)_/, '');
  return (
    (isNorthAmerican ? PLATE_FRAMES[0] : plates.find((each) => each !== NSRS2022)) ??
    plates.at(0) ??
    names.map(knownDatum).find(Boolean) ??
    DATUMS.find(({code}) => code === systemCode) ??
    (label ? datumLabeled(singleLine(label)) : undefined)
  );
}
