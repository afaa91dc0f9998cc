// Release 12 DXF, which every CAD program and most controllers read.
import type {Coordinate} from '../../geodesy/coordinates.js';
import {roundTo} from '../../geodesy/numbers.js';
import {boundsOf} from '../../geodesy/rings.js';
import {plainNumber} from '../../systems/projString.js';
import {singleLine} from '../../text/decode.js';

export interface Layer {
  name: string;
  /** AutoCAD's color index. */
  color: number;
}

type Group = [code: number, value: string | number];

/** Release 12's limit for a string. */
const LONGEST_STRING = 255;

/** The distance between lines of text, in text heights. */
export const LINE_SPACING = 1.5;

const groups = (...list: Group[]) =>
  list
    .map(([code, value]) => {
      const text = typeof value === 'number' ? plainNumber(value) : value;
      return `${String(code).padStart(3)}\r\n${text}\r\n`;
    })
    .join('');

const position = ([x, y, z = 0]: Coordinate): Group[] => [
  [10, x],
  [20, y],
  [30, z],
];

/** In ASCII, whatever the reader's code page, and with nothing left that starts a control code. */
function encoded(character: string, after: string): string {
  if (character === '^') {
    return '^ ';
  }
  const code = character.length > 1 || /\p{Cs}/u.test(character) ? 0xfffd : character.charCodeAt(0);
  if (code > 126) {
    return `\\U+${code.toString(16).toUpperCase().padStart(4, '0')}`;
  }
  // A single line of text knows no backslash codes but those for characters.
  return /^(%%|%?\\[UM]\+)/i.test(character + after) ? `%%0${code}` : character;
}

/** Users' text as strings that each keep within the limit. */
function stringsOf(text: string): string[] {
  const characters = [...singleLine(text).trim()];
  const strings: string[] = [];
  characters.forEach((character, index) => {
    const piece = encoded(character, characters.slice(index + 1, index + 4).join(''));
    const fits = (strings.at(-1)?.length ?? Infinity) + piece.length <= LONGEST_STRING;
    strings.push((fits ? (strings.pop() ?? '') : '') + piece);
  });
  return strings;
}

const table = (name: string, entries: Group[][]) =>
  groups(
    [0, 'TABLE'],
    [2, name],
    [70, entries.length],
    ...entries.flatMap((entry): Group[] => [[0, name], ...entry]),
    [0, 'ENDTAB'],
  );

const section = (name: string, body: string) =>
  groups([0, 'SECTION'], [2, name]) + body + groups([0, 'ENDSEC']);

/** Makes the text of entities, and keeps what the file's head must say of them. */
export class Dxf {
  readonly #textHeight: number;
  readonly #layers = new Set<Layer>();
  #bounds: ReturnType<typeof boundsOf> | undefined;

  constructor(textHeight: number) {
    this.#textHeight = textHeight;
  }

  /** The least and greatest of the coordinates so far. */
  get bounds(): readonly number[] {
    return this.#bounds ?? [0, 0, 0, 0];
  }

  point(layer: Layer, at: Coordinate): string {
    return this.#entity('POINT', layer, at);
  }

  /** Lines of text, of which the first starts at a place. One that is too long is broken. */
  text(layer: Layer, [x, y]: Coordinate, lines: string[], height = this.#textHeight): string {
    return lines
      .flatMap(stringsOf)
      .map((string, index) => {
        const at = [x, y - index * LINE_SPACING * height].map((value) => roundTo(value, 4));
        return this.#entity('TEXT', layer, at, [40, height], [1, string]);
      })
      .join('');
  }

  *polyline(layer: Layer, vertices: Iterable<Coordinate>, isClosed: boolean): Generator<string> {
    yield groups([0, 'POLYLINE'], [8, layer.name], [66, 1], ...position([0, 0]), [70, +isClosed]);
    for (const vertex of vertices) {
      yield this.#entity('VERTEX', layer, vertex);
    }
    yield groups([0, 'SEQEND'], [8, layer.name]);
  }

  /** The whole file, given the text of all its entities. */
  file(entities: string): string {
    const header = groups(
      [9, '$ACADVER'],
      [1, 'AC1009'],
      [9, '$DWGCODEPAGE'],
      [3, 'ANSI_1252'],
      [9, '$EXTMIN'],
      ...position(this.bounds.slice(0, 2)),
      [9, '$EXTMAX'],
      ...position(this.bounds.slice(2)),
      // Points are drawn as crosses, since a dot cannot be seen.
      [9, '$PDMODE'],
      [70, 3],
      [9, '$PDSIZE'],
      [40, this.#textHeight],
    );
    const solid: Group[] = [
      [2, 'CONTINUOUS'],
      [70, 0],
      [3, 'Solid line'],
      [72, 65],
      [73, 0],
      [40, 0],
    ];
    const layers = [{name: '0', color: 7}, ...this.#layers].map(({name, color}): Group[] => [
      [2, name],
      [70, 0],
      [62, color],
      [6, 'CONTINUOUS'],
    ]);
    return (
      section('HEADER', header) +
      section('TABLES', table('LTYPE', [solid]) + table('LAYER', layers)) +
      section('ENTITIES', entities) +
      groups([0, 'EOF'])
    );
  }

  #entity(type: string, layer: Layer, at: Coordinate, ...more: Group[]): string {
    this.#layers.add(layer);
    const bounds = this.#bounds;
    this.#bounds = boundsOf(bounds ? [at, bounds, bounds.slice(2)] : [at]);
    return groups([0, type], [8, layer.name], ...position(at), ...more);
  }
}
