// Telling systems apart by what decides their coordinates, whatever they are called.
import type {CoordinateSystem} from './CoordinateSystem.js';
import {sameFrame} from './datums.js';
import {projString} from './projString.js';

/** FNV-1a, in 64 bits. */
export function hash(text: string, radix = 36): string {
  let value = 0xcbf29ce484222325n;
  for (const character of text) {
    value = BigInt.asUintN(64, (value ^ BigInt(character.charCodeAt(0))) * 0x100000001b3n);
  }
  return value.toString(radix).toUpperCase();
}

/** Whether every point has the same coordinates in both. Names may differ, and so may datums on one frame. */
export function sameCoordinates(a: CoordinateSystem | undefined, b: CoordinateSystem | undefined) {
  return (
    a === b ||
    (!!a && !!b && projString(a) === projString(b) && sameFrame(a.geodeticDatum, b.geodeticDatum))
  );
}

/** Six characters that match a file to the system on screen. Another datum label has another tag. */
export const tagOf = (system: CoordinateSystem) =>
  hash(`${projString(system)} ${system.datum}`, 16).slice(-6);

export const titleOf = (system: CoordinateSystem) => `"${system.name}" (tag\u00A0${tagOf(system)})`;
