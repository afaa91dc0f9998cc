import {createCanvas} from '../ViewSource.js';

const ON_LIGHT = {
  water: 'rgb(70 135 190 / 0.2)',
  coast: 'rgb(38 72 100 / 0.6)',
  state: 'rgb(40 46 54 / 0.6)',
  county: 'rgb(40 46 54 / 0.42)',
  zone: 'rgb(112 44 150 / 0.85)',
  /** Under a line, so that it shows on the heat map's darkest colors too. */
  casing: 'rgb(255 255 255 / 0.3)',
  townName: '#232a31',
  areaName: '#434c56',
  zoneName: '#66278a',
  halo: 'rgb(250 250 247 / 0.78)',
};

export type Inks = typeof ON_LIGHT;

const ON_DARK: Inks = {
  water: 'rgb(60 125 195 / 0.22)',
  coast: 'rgb(165 198 226 / 0.55)',
  state: 'rgb(226 232 238 / 0.62)',
  county: 'rgb(226 232 238 / 0.42)',
  zone: 'rgb(214 166 250 / 0.85)',
  casing: 'rgb(10 14 18 / 0.3)',
  townName: '#e9edf1',
  areaName: '#c9d1d9',
  zoneName: '#dfbcfa',
  halo: 'rgb(16 20 24 / 0.8)',
};

/** The colors that suit the background behind an element. */
export function inksOver(element: Element | null | undefined): Inks {
  // A canvas reads every notation of a color, and blends the translucent ones.
  const context = createCanvas(1, 1).getContext('2d', {willReadFrequently: true});
  if (!context) {
    return ON_LIGHT;
  }
  context.globalCompositeOperation = 'destination-over';
  for (let each = element; each; each = each.parentElement) {
    context.fillStyle = getComputedStyle(each).backgroundColor;
    context.fillRect(0, 0, 1, 1);
  }
  const [red, green, blue, alpha] = context.getImageData(0, 0, 1, 1).data;
  return alpha > 128 && 0.3 * red + 0.6 * green + 0.1 * blue < 110 ? ON_DARK : ON_LIGHT;
}
