import {html, nothing, render, svg} from 'lit-html';
import {guard} from 'lit-html/directives/guard.js';
import {styleMap} from 'lit-html/directives/style-map.js';
import type {LineSample, Profile} from '../../analysis/lines/LineSample.js';
import {roughHeightText} from '../../geodesy/formatLength.js';
import {clamp} from '../../geodesy/numbers.js';
import {sectionsOf} from '../../project/Choice.js';
import {unitOf} from '../../project/Project.js';
import {signed} from '../../project/rows.js';
import {sectionAt} from '../../project/sections.js';
import type {Context} from '../Context.js';

const COLUMNS = 330;
const HEIGHTS = {ppm: 84, elevation: 44};

/** An arrow key moves by this share of the line. */
const KEY_STEP = 0.01;

type Series = ReturnType<LineSample['series']>;

function rangeOf({min, max}: Series, ...included: number[]): number[] {
  const known = [...min, ...max, ...included].filter(Number.isFinite);
  return [Math.min(...known), Math.max(...known)];
}

/** A plot of each column's least to greatest value. A column with a gap is left empty, and hatched. */
function plot(
  series: Series,
  [low, high]: number[],
  height: number,
  marks: (y: (value: number) => number) => unknown,
) {
  const y = (value: number) => 2 + ((height - 4) * (high - value)) / (high - low || 1);
  const paths = {trace: '', gaps: ''};
  series.min.forEach((least, column) => {
    if (Number.isNaN(least)) {
      paths.gaps += `M${column + 0.5} 0v${height}`;
    } else {
      paths.trace += `M${column + 0.5} ${(y(least) + 0.6).toFixed(1)}V${(y(series.max[column]) - 0.6).toFixed(1)}`;
    }
  });
  return html`<svg viewBox="0 0 ${COLUMNS} ${height}" height=${height} preserveAspectRatio="none">
    ${marks(y)}
    ${svg`<path class="ol-ground-gaps" d=${paths.gaps} /><path class="ol-ground-trace" d=${paths.trace} />`}
  </svg>`;
}

/** Distortion and elevation by station. Its cursor is rendered by itself, since it follows the pointer. */
export class ProfileChart {
  readonly element = Object.assign(document.createElement('div'), {className: 'ol-ground-profile'});
  readonly #context: Context;

  constructor(context: Context) {
    this.#context = context;
  }

  render(): void {
    const {workspace, station} = this.#context;
    const {line, shown, project} = workspace.figures;
    const {profile, stations} = line;
    const sample = line.reading.value;
    if (!sample || !profile || !stations) {
      render(nothing, this.element);
      return;
    }
    const {length} = sample.line;
    const {tolerance} = project.settings;
    const unit = unitOf(project);
    const reading = station === undefined ? undefined : this.#reading(sample, profile, station);
    const at = (event: PointerEvent) => {
      const {left, width} = (event.currentTarget as Element).getBoundingClientRect();
      return length * clamp((event.clientX - left) / width, 0, 1);
    };
    const point = (event: PointerEvent) => this.#context.pointAt(at(event));
    render(
      html`<div
          class="ol-ground-plots"
          role="slider"
          tabindex="0"
          aria-label="Station on the profile"
          aria-valuemin="0"
          aria-valuemax=${Math.round(length)}
          aria-valuenow=${Math.round(station ?? 0)}
          aria-valuetext=${reading ?? stations.text(0)}
          @pointermove=${point}
          @pointerdown=${point}
          @pointerleave=${({pointerType}: PointerEvent) => pointerType === 'touch' || this.#context.pointAt(undefined)}
          @click=${(event: PointerEvent) => this.#goTo(sample, at(event))}
          @keydown=${(event: KeyboardEvent) => this.#onKey(event, sample)}
        >
          ${guard([sample, profile, tolerance, unit], () => this.#plots(sample, profile, shown && sectionsOf(shown)))}
          ${station === undefined ? nothing : html`<i style=${styleMap({left: `${(100 * station) / length}%`})}></i>`}
        </div>
        <p class="ol-ground-ends">
          <span>${stations.text(0)}</span><span>${stations.text(length)}</span>
        </p>
        <p class="ol-ground-reading">${reading ?? 'Point at the chart or at the line.'}</p>`,
      this.element,
    );
  }

  #plots(sample: LineSample, profile: Profile, sections: readonly {from: number}[] = []) {
    const {project} = this.#context.workspace.figures;
    const {tolerance} = project.settings;
    const [ppm, elevations] = [profile.ppm, sample.elevations].map((each) =>
      sample.series(each, COLUMNS),
    );
    const [ppmRange, heightRange] = [
      rangeOf(ppm, -1.3 * tolerance, 1.3 * tolerance),
      rangeOf(elevations),
    ];
    const cuts = sections
      .slice(1)
      .map(({from}) => `M${(COLUMNS * from) / sample.line.length} 0v${HEIGHTS.ppm}`);
    const band = (y: (value: number) => number) =>
      svg`<rect class="ol-ground-band" y=${y(tolerance)} width=${COLUMNS} height=${y(-tolerance) - y(tolerance)} /><path class="ol-ground-cuts" d=${cuts.join('')} />`;
    const [lowest, highest] = heightRange.map((each) => roughHeightText(each, unitOf(project)));
    return html`<small
        >Distortion, ${signed(profile.min, 0)} to ${signed(profile.max, 0)} ppm; green is
        ±${tolerance}</small
      >
      ${plot(ppm, ppmRange, HEIGHTS.ppm, band)}
      <small
        >Elevation${heightRange.every(Number.isFinite) ? `, ${lowest} to ${highest}` : ''}</small
      >
      ${plot(elevations, heightRange, HEIGHTS.elevation, () => nothing)}`;
  }

  #reading(sample: LineSample, {ppm}: Profile, station: number): string {
    const {line, shown, project} = this.#context.workspace.figures;
    const index = Math.min(ppm.length - 1, Math.round(station / sample.stations[1]));
    const sections = shown ? sectionsOf(shown) : [];
    const section =
      sections.length > 1 && `section ${sectionAt(sections, sample.stations[index]) + 1}`;
    const figures = Number.isNaN(ppm[index])
      ? ['no heights']
      : [
          `${signed(ppm[index], 0)} ppm`,
          roughHeightText(sample.elevations[index], unitOf(project)),
        ];
    return [line.stations?.text(sample.stations[index]), ...figures, section]
      .filter(Boolean)
      .join(' · ');
  }

  #goTo(sample: LineSample, station: number): void {
    const point = sample.line.pointAt(station);
    this.#context.reveal([...point, ...point]);
    this.#context.pointAt(station);
  }

  #onKey(event: KeyboardEvent, sample: LineSample): void {
    const {length} = sample.line;
    const shares: Record<string, number> = {
      ArrowRight: KEY_STEP,
      ArrowLeft: -KEY_STEP,
      Home: -1,
      End: 1,
    };
    if (Object.hasOwn(shares, event.key)) {
      event.preventDefault();
      this.#goTo(
        sample,
        clamp((this.#context.station ?? 0) + shares[event.key] * length, 0, length),
      );
    }
  }
}
