// From the names that files and programs give a datum, to the datum. Names are read only here.
import {singleLine} from '../text/decode.js';
import {squash} from '../text/squash.js';
import {
  BUILT_IN_DATUMS,
  type Datum,
  datumByLabel,
  defineDatum,
  NAD83,
  NSRS2022,
  PLATE_FRAMES,
  WGS84,
} from './datums.js';

/** Names that programs use besides the standard ones, squashed. */
const ALIASES: [RegExp, string][] = [
  [/^(ll)?nsrs(20)?11$|^nad(19)?83.*2011/, 'NAD83(2011)'],
  [/^nad(19)?83.*pa11/, 'NAD83(PA11)'],
  [/^(ll)?nsrs(20)?07$|^nad(19)?83.*2007/, 'NAD83(NSRS2007)'],
  [/^(ll)?(harn|hpgn)|^nad(19)?83.*(harn|hpgn|highaccuracy)/, 'NAD83(HARN)'],
  [/^(ll|nad)(19)?83(adjusted)?$/, 'NAD83'],
  [/^(ll|wgs)(19)?84$/, 'WGS 84'],
];

/** The frame of 2022 that a text speaks of, however it is spelled. */
function plateFrameIn(text: string): Datum | undefined {
  const words = text.toUpperCase().replace(/[^A-Z\d]+/g, ' ');
  const [, short, long] =
    /([NPCM])ATRF(?:20)?22|(NORTHAMERICA|PACIFIC|CARIBBEAN|MARIANA)[NS]?(?:TERRESTRIAL(?:REF(?:ERENCE)?)?(?:FRAME)?|TRF)(?:OF)?(?:20)?22/.exec(
      words.replaceAll(' ', ''),
    ) ??
    /\b([NPCM])ATRF\b/.exec(words) ??
    [];
  const plate = PLATE_FRAMES.find(({label}) => label[0] === (short || long)?.[0]);
  return plate ?? (/(NSRS|SPCS) ?2022\b/.test(words) ? NSRS2022 : undefined);
}

/** The datums that can be told from any words, such as a file's name or title. */
const MENTIONS: [RegExp, Datum][] = [
  [
    /nad[\W_]?((19)?83|2011)|american[\W_]?(datum[\W_]?(of[\W_]?)?(19)?83|1983)|(?<![a-z])(harn|hpgn|cors[\W_]?96|nsrs[\W_]?2007)(?![a-z])|epsg[\W_]*(4269|4152|4759|6318|6319|6349)(?!\d)/i,
    NAD83,
  ],
  [
    /wgs[\W_]?(19)?84|world[\W_]?geodetic|(?<![a-z])(itrf|ig[sb][\W_]?\d\d)|international[\W_]?terrestrial/i,
    WGS84,
  ],
];

/** One datum for each reference frame that some words speak of. */
export function datumsMentioned(words: string): Datum[] {
  const older = MENTIONS.filter(([pattern]) => pattern.test(words)).map(([, datum]) => datum);
  return [plateFrameIn(words) ?? [], older].flat();
}

function knownDatum(name: string): Datum | undefined {
  const key = squash(name.replace(/^(D|GCS)_| ensemble$/g, ''));
  const short = key.replace(/^northamerican(datum)?(of)?/, 'nad');
  const alias = key.includes('csrs') ? undefined : ALIASES.find(([each]) => each.test(short))?.[1];
  return (
    BUILT_IN_DATUMS.find(({label, names: {epsg, esri}}) =>
      [label, epsg, esri].some((known) => squash(known) === key),
    ) ?? (alias === undefined ? undefined : datumByLabel(alias))
  );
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
 * The datum of a definition that gives these names, the most telling last. A program that lacks the
 * frames of 2022 has them only in a name, beside a stand-in's, so they count for more than any other.
 * With no names at all, the definition's `title` may still speak of one.
 */
export function datumNamed(names: readonly string[], title = ''): Datum | undefined {
  const plates = (names.length ? names : [title]).flatMap((name) => plateFrameIn(name) ?? []);
  const label = names.at(-1)?.replace(/^(D|GCS)_/, '');
  return (
    plates.find((each) => each !== NSRS2022) ??
    plates.at(0) ??
    names.map(knownDatum).find(Boolean) ??
    (label ? datumLabeled(singleLine(label)) : undefined)
  );
}
