import {Painter} from '../../src/map/Painter.js';
import {CLASS_COLORS, classOf, OUTLINE_COLOR, WITHIN_CLASS} from '../../src/map/palette.js';
import {runNow} from '../../src/tasks.js';

// Neither side is a whole number of tiles.
const [width, height] = [61, 43];

/** Hills with a cliff, a hole and lone cells without data. */
const values = Float32Array.from({length: width * height}, (_, index) => {
  const [x, y] = [index % width, Math.floor(index / width)];
  const isGap = Math.hypot(x - 20, y - 20) < 9 || index % 397 === 0;
  return isGap ? NaN : 40 * Math.sin(x / 17) * Math.cos(y / 13) + (x >= 48 ? 150 : 0);
});

/** Each pixel by itself, the slow way. */
function expected(gain, offset) {
  const classAt = (index) =>
    Number.isNaN(values[index]) ? undefined : classOf(values[index] * gain + offset);
  return Array.from(values, (_, index) => {
    const own = classAt(index);
    const neighbors = [index % width ? [index - 1] : [], index < width ? [] : [index - width]];
    const isEdge = neighbors
      .flat()
      .map(classAt)
      .some((other) => other !== undefined && (other === WITHIN_CLASS) !== (own === WITHIN_CLASS));
    return own === undefined ? '#00000000' : `${isEdge ? OUTLINE_COLOR : CLASS_COLORS[own]}ff`;
  });
}

test('no repainting leaves a pixel of the scale before', () => {
  const data = new Uint8ClampedArray(4 * width * height).fill(7);
  const painter = new Painter(values, {data, width, height});
  for (let round = 0; round < 30; round++) {
    const [gain, offset] = [1 / (5 + 15 * (round % 4)), 4 * Math.sin(round) + 0.013];
    runNow(painter.paint({gain, offset, zeroLine: false}));
    const colors = Buffer.from(data).toString('hex').match(/.{8}/g);
    expect(colors.map((color) => `#${color}`)).toEqual(expected(gain, offset));
  }
});
