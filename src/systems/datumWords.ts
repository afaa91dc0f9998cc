// What a few words, such as a file's name, say of a datum. This needs no table of the world's datums.
import {squash} from '../text/squash.js';
import {type Datum, defineDatum, NAD83, NSRS2022, PLATE_FRAMES, WGS84} from './datums.js';

/** A datum's name without what differs from one program to another. */
export const datumKey = (name: string) => squash(name.replace(/^(D|GCS)_| ensemble$/g, ''));

/** The frame of 2022 that a text speaks of, however it is spelled. */
export function plateFrameIn(text: string): Datum | undefined {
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

/** Frames abroad, by their labels in the table. A space stands for any one separator, or none. */
const ABROAD = {
  ETRS89: 'etr[sf]( (19)?89| 20\\d\\d)?|euref( 89)?|sweref( 99)?( tm)?|rgf (19)?93|irenet( 95)?',
  GDA94: '(gda|mga) (19)?94(z(one)?)?',
  GDA2020: '(gda|mga) 2020(z(one)?)?',
  NZGD2000: 'nzgd 2000|nztm( 2000)?',
  'SIRGAS 2000': 'sirgas 2000',
  JGD2000: 'jgd 2000',
  JGD2011: 'jgd 2011',
  'China Geodetic Coordinate System 2000': 'cgcs 2000',
};

/** Datums from before satellites, which lie tens or hundreds of meters from today's. */
const OLDER = {
  NAD27: 'nad (19)?27',
  AGD66: '(agd|amg) (19)?66',
  AGD84: '(agd|amg) (19)?84',
  ED50: 'ed (19)?50',
  OSGB36: 'osgb (19)?36',
  NZGD49: 'nzgd (19)?49|nzmg',
  DHDN: 'dhdn',
  SAD69: 'sad (19)?69',
  PSAD56: 'psad (19)?56',
  CH1903: 'ch 1903',
  'Pulkovo 1942': 'pulkovo',
};

const MENTIONS: [RegExp, Datum][] = [
  [
    /nad[\W_]?((19)?83|2011)|american[\W_]?(datum[\W_]?(of[\W_]?)?(19)?83|1983)|(?<![a-z])(harn|hpgn|cors[\W_]?96|nsrs[\W_]?2007)(?![a-z])|epsg[\W_]*(4269|4152|4759|6318|6319|6349)(?!\d)/i,
    NAD83,
  ],
  [
    /wgs[\W_]?(19)?84|world[\W_]?geodetic|(?<![a-z]|mexico[\W_])(itrf|ig[sb][\W_]?\d\d)|international[\W_]?terrestrial/i,
    WGS84,
  ],
  ...Object.entries({...ABROAD, ...OLDER}).map(([label, words]): [RegExp, Datum] => [
    new RegExp(`(?<![a-z])(${words.replaceAll(' ', '[\\W_]?')})(?![a-z])`, 'i'),
    defineDatum(label),
  ]),
];

/**
 * One datum for each reference frame that some words speak of. It is for comparing frames: one from
 * abroad has its label and its frame, and `datumLabeled` gives its code and its names.
 */
export function datumsMentioned(words: string): Datum[] {
  const others = MENTIONS.filter(([pattern]) => pattern.test(words)).map(([, datum]) => datum);
  return [plateFrameIn(words) ?? [], others].flat();
}
