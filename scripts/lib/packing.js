// Writes numbers as src/places/packed.ts reads them.
import {writeFileSync} from 'node:fs';

/** Whole numbers, five bits to a character, lowest first, with the sign in the lowest bit. */
export function pack(numbers) {
  let text = '';
  for (const number of numbers) {
    let rest = number < 0 ? -2 * number - 1 : 2 * number;
    for (; rest >= 32; rest >>= 5) {
      text += String.fromCharCode(40 + (rest & 31));
    }
    text += String.fromCharCode(93 + rest);
  }
  return text;
}

/** Points in degrees, as steps of a thousandth of a degree from the point before. */
export function packPoints(points) {
  const steps = points.flat().map((degrees) => Math.round(degrees * 1000));
  return pack(steps.map((step, i) => step - (steps[i - 2] ?? 0)));
}

/** Writes a module of `[name, comment, value]` constants into src/. */
export function writeData(file, heading, constants) {
  const parts = constants.map(([name, comment, value]) => {
    const type = typeof value === 'string' ? ': string' : '';
    return `/** ${comment} */\nexport const ${name}${type} = ${JSON.stringify(value)};\n`;
  });
  const url = new URL(`../../src/${file}`, import.meta.url);
  writeFileSync(url, [`// ${heading}\n`, ...parts].join('\n'));
}
