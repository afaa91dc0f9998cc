import {html, svg, type TemplateResult} from 'lit-html';
import {percent} from '../../geodesy/numbers.js';
import {CLASS_COLORS, classOf} from '../../map/palette.js';
import type {Measure} from '../../project/figures/AreaFigures.js';
import {signed} from '../../project/rows.js';

const MOST_BARS = 48;
const HEIGHT = 60;

/** The share of the area by distortion, in the heat map's colors. It always spans the tolerance. */
export function histogram(
  {min, max, within, distribution}: Measure,
  scale: number,
  tolerance: number,
): TemplateResult {
  const [low, high] = [Math.min(min, -1.5 * tolerance), Math.max(max, 1.5 * tolerance)];
  // A power of two times the tolerance, so that narrow bars each lie in one class.
  const step = tolerance * 2 ** Math.ceil(Math.log2((high - low) / tolerance / MOST_BARS));
  const first = Math.floor(low / step);
  const shares = Array.from({length: Math.ceil(high / step) - first}, (_, index) =>
    distribution.shareBetween(scale, (first + index) * step, (first + index + 1) * step),
  );
  const tallest = Math.max(...shares);
  const bars = shares.map((share, index) => {
    const height = share && Math.max(1, (HEIGHT * share) / tallest);
    const color = CLASS_COLORS[classOf(((first + index + 0.5) * step) / tolerance)];
    return svg`<rect x=${index} y=${HEIGHT - height} width="0.88" height=${height} fill=${color} />`;
  });
  const label = `Histogram of distortion: from ${signed(min, 0)} to ${signed(max, 0)} ppm, ${percent(within)} within tolerance`;
  return html`<figure class="ol-ground-histogram">
    <svg
      viewBox="0 0 ${shares.length} ${HEIGHT}"
      preserveAspectRatio="none"
      role="img"
      aria-label=${label}
    >
      <rect
        class="ol-ground-band"
        x=${-tolerance / step - first}
        width=${(2 * tolerance) / step}
        height=${HEIGHT}
      />
      ${bars}
    </svg>
    <figcaption>
      <span>${signed(first * step, 0)} ppm</span
      ><span>${signed((first + shares.length) * step, 0)} ppm</span>
    </figcaption>
  </figure>`;
}
