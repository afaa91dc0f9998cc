import {GroundError, type GroundWarning} from '../GroundError.js';

/**
 * The datum labels that a State Plane zone can carry. A label never shifts a coordinate.
 * The zone table lists EPSG's codes in this order, and has none for the last.
 */
export const DATUMS = [
  'NAD83(2011)',
  'NAD83(PA11)',
  'NAD83(NSRS2007)',
  'NAD83(HARN)',
  'NAD83',
  'NAD83(CORS96)',
] as const;

export const DEFAULT_DATUM = 'NAD83(2011)';
export const PACIFIC_DATUM = 'NAD83(PA11)';

/** The one label, met only in definitions that were read, whose ellipsoid is not GRS 80. */
export const WGS84 = 'WGS 84';

/** The frames that replace NAD83, each with the plate in its full name. */
export const FRAMES_2022 = {
  NATRF2022: 'North American',
  PATRF2022: 'Pacific',
  CATRF2022: 'Caribbean',
  MATRF2022: 'Mariana',
} as const;

/** The label for a definition that says that it is of 2022, but not on which frame. */
const SOME_FRAME = 'NSRS2022';

/** The label of the 2022 frame that a name speaks of, however it is spelled. */
export function frame2022In(name: string): string | undefined {
  const words = name.toUpperCase().replace(/[^A-Z\d]+/g, ' ');
  const key = words.replaceAll(' ', '');
  const [, short, long] =
    /([NPCM])ATRF(?:20)?22|(NORTHAMERICA|PACIFIC|CARIBBEAN|MARIANA)[NS]?(?:TERRESTRIAL(?:REF(?:ERENCE)?)?(?:FRAME)?|TRF)(?:OF)?(?:20)?22/.exec(
      key,
    ) ??
    /\b([NPCM])ATRF\b/.exec(words) ??
    [];
  if (short || long) {
    return `${(short || long)[0]}ATRF2022`;
  }
  return /(NSRS|SPCS) ?2022\b/.test(words) ? SOME_FRAME : undefined;
}

/** Whether a datum is one of the 2022 frames, on which no NAD83 position may be given coordinates. */
export const is2022 = (datum: string): boolean => frame2022In(datum) !== undefined;

/** Whether two datums are taken as one: all that are not of 2022, or else one and the same frame. */
export function sameFrame(a: string, b: string): boolean {
  const frames = [a, b].map(frame2022In);
  return frames[0] === frames[1] || (frames.includes(SOME_FRAME) && frames.every(Boolean));
}

/** Every system on a 2022 frame has the warning `beta`, and no other has. */
export function withFrameWarning(
  warnings: readonly GroundWarning[],
  datum: string,
): GroundWarning[] {
  const others = warnings.filter(({code}) => code !== 'beta');
  const message = `${datum} and its zones are still beta at NGS. It is not NAD83: positions differ by 1 to 2 m, or more in places, and nothing is shifted here. Transform NAD83 positions with NGS's NCAT first.`;
  return is2022(datum) ? [{code: 'beta', message}, ...others] : others;
}

const compact = (label: string) =>
  label
    .toUpperCase()
    .replace(/[^A-Z0-9]/g, '')
    .replace(/^NAD(19)?83/, '');

function labelAmong(labels: readonly string[], text: string, kind: string): string {
  const label =
    typeof text === 'string' &&
    /\w/.test(text) &&
    labels.find((datum) => compact(datum) === compact(text));
  if (!label) {
    throw new GroundError(
      'unknown-datum',
      `"${text}" is not a datum ${kind}. Use one of ${labels.join(', ')}.`,
    );
  }
  return label;
}

/** The full label for "HARN", "nad83 2011" and the like. A 2022 frame is refused. */
export const datumLabel = (text: string) =>
  labelAmong(DATUMS, text, 'of the 1983 State Plane zones');

/** The full label of a realization of NAD83, or of a 2022 frame. */
export const datumOrFrameLabel = (text: string) =>
  labelAmong([...DATUMS, ...Object.keys(FRAMES_2022)], text, 'that is known here');
