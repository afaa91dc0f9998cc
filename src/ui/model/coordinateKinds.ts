/** The three ways to give a position. "Ground" is the system in use, whichever kind that is. */
export type CoordinateKind = 'geographic' | 'state-plane' | 'ground';

export const COORDINATE_KINDS: readonly [CoordinateKind, string][] = [
  ['geographic', 'Latitude and longitude'],
  ['state-plane', 'State Plane'],
  ['ground', 'Ground'],
];
