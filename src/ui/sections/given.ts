import {html, nothing} from 'lit-html';
import {ppmOf} from '../../analysis/terms.js';
import {UNIT_SYMBOLS} from '../../geodesy/units.js';
import {surfaceSystem} from '../../systems/surfaceSystem.js';
import type {Context, Section} from '../Context.js';
import {Form, optional, parseTyped} from '../Form.js';
import {openDefinition, textOfFile} from '../openFiles.js';
import {buttons, fileButton, heading, hint, type Options, pair} from '../widgets.js';

const DIRECTIONS: Options = [
  ['multiply', 'surface = grid × factor + offset'],
  ['divide', 'surface = grid ÷ factor + offset (a combined factor)'],
];

/** A factor that leaves more distortion than this, in ppm, and whose inverse leaves less, is queried. */
const SUSPICIOUS_PPM = 30;

/** Systems that the user was handed: a definition, or an agency's factor. */
export function givenSection(context: Context): Section {
  const {model} = context;
  const pasted: Form<'text'> = new Form(model, {
    values: () => ({text: ''}),
    apply: () => openDefinition(context, pasted.get('text')),
    fieldFor: () => 'text',
  });

  // The numbers stay in their fields, to be checked against the plans.
  let applied = {factor: '', direction: 'multiply', northing: '', easting: ''};
  const surface: Form<keyof typeof applied> = new Form<keyof typeof applied>(model, {
    values: () => applied,
    fieldFor: () => 'factor',
    apply() {
      const {design} = model.project;
      const factor = surface.read('factor', (text) => parseTyped(text.replace(',', '.')));
      const [northing, easting] = (['northing', 'easting'] as const).map(
        (name) => surface.read(name, optional(parseTyped)) ?? 0,
      );
      const gridToGround = surface.get('direction') === 'multiply' ? factor : 1 / factor;
      if (design) {
        const system = surfaceSystem(design.grid, {gridToGround, offset: {northing, easting}});
        model.store.adopt({kind: 'surface', system});
        model.set({preview: undefined});
        const {combined} = design.grid.factorsAt(design.basePoint, design.height.ellipsoidHeight);
        const [asGiven, inverted] = [gridToGround, 1 / gridToGround].map((each) =>
          Math.abs(ppmOf(combined * each)),
        );
        if (asGiven > SUSPICIOUS_PPM && inverted < asGiven / 2) {
          model.tell(
            `This factor leaves ${asGiven.toFixed(0)} ppm at the base point, and its inverse ${inverted.toFixed(0)} ppm. Check which way it goes.`,
          );
        }
      }
      applied = {
        factor: surface.get('factor'),
        direction: surface.get('direction'),
        northing: surface.get('northing'),
        easting: surface.get('easting'),
      };
    },
  });

  function surfaceFields(unit: string) {
    return html`${surface.text('factor', 'Published factor', {placeholder: 'Such as 1.00012'})}
    ${surface.select('direction', 'Which way it goes', DIRECTIONS)}
    ${pair(
      surface.text('northing', `Northing offset (${unit})`, {parse: parseTyped, placeholder: '0'}),
      surface.text('easting', `Easting offset (${unit})`, {parse: parseTyped, placeholder: '0'}),
    )}`;
  }

  return {
    render() {
      const grid = model.design?.grid;
      const open = ([file]: File[]) =>
        model.attempt(async () => openDefinition(context, await textOfFile(file)));
      return html`
        ${buttons(fileButton('Open .prj…', '.prj,.wkt,.proj,.json,.txt', open))}
        ${pasted.render(() => pasted.text('text', 'Or paste a PROJ string, WKT or PROJJSON'), 'Read')}
        ${heading('Agency surface factor')}
        ${hint(grid ? `On ${grid.name}.` : 'Set a base point first, so that there is a zone.')}
        ${grid ? surface.render(() => surfaceFields(UNIT_SYMBOLS[grid.unit]), 'Use this factor') : nothing}
      `;
    },
  };
}
