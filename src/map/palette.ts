// The heat map's classes. The middle green and the reds and blues beside it differ in lightness as
// well as hue, after Okabe and Ito, so that they stay apart with every kind of color blindness.

/** The limits between classes, in tolerances. */
export const CLASS_LIMITS = [-5, -3, -2, -1, 1, 2, 3, 5];

export const CLASS_COLORS = [
  '#0b2f6b',
  '#4560b8',
  '#82a6e2',
  '#cfe0f7',
  '#009e73',
  '#fde6b0',
  '#f6ae5c',
  '#dc5f26',
  '#8c1616',
];

export const WITHIN_CLASS = 4;
export const OUTLINE_COLOR = '#00382a';
export const ZERO_LINE_COLOR = '#ffffff';

/** The class of a distortion, which is given in tolerances. */
export function classOf(tolerances: number): number {
  return CLASS_LIMITS.filter((limit) => (limit < 0 ? tolerances >= limit : tolerances > limit))
    .length;
}

/** A class's color as it looks over some ground, for a legend. */
export function swatch(color: string, opacity: number, ground: string): string {
  return `color-mix(in srgb, ${color} ${Math.round(Math.max(opacity, 0.5) * 100)}%, ${ground})`;
}

/** A class limit in ppm, from its multiple of the tolerance. */
export const limitText = (multiple: number, tolerance: number) =>
  `${multiple < 0 ? '−' : '+'}${Number(Math.abs(multiple * tolerance).toPrecision(4))}`;
