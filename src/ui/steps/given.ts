import {html, nothing} from 'lit-html';
import {UNIT_SYMBOLS} from '../../geodesy/units.js';
import type {SurfaceFactor} from '../../project/Choice.js';
import {adoptSurface} from '../../project/commands/systems.js';
import type {Context} from '../Context.js';
import {Form, optional, parseTyped} from '../Form.js';
import {across, down, heading, hint, type Options} from '../widgets.js';
import {definitionFields} from './definitionFields.js';

const DIRECTIONS: Options = [
  ['multiply', 'grid × factor + offset'],
  ['divide', 'grid ÷ factor + offset'],
];

/** Systems that the user was handed: a definition, or an agency's factor. */
export function givenSystem(context: Context): () => unknown {
  const {workspace} = context;

  const definition = definitionFields(context, 'system');

  const surface: Form<keyof SurfaceFactor> = new Form<keyof SurfaceFactor>(context, {
    label: 'the surface factor',
    home: ['choose', 'given'],
    // The numbers of the surface system in use stay in their fields, to be checked against the plans.
    values() {
      const {adopted} = workspace.project;
      const {
        factor = '',
        direction = 'multiply',
        northing,
        easting,
      } = (adopted?.kind === 'surface' && adopted.surface) || {};
      return {
        direction,
        factor: String(factor),
        northing: String(northing || ''),
        easting: String(easting || ''),
      };
    },
    fieldFor: () => 'factor',
    apply() {
      const factor = surface.read('factor', (text) => parseTyped(text.replace(',', '.')));
      const [northing, easting] = (['northing', 'easting'] as const).map(
        (name) => surface.read(name, optional(parseTyped)) ?? 0,
      );
      const direction = surface.get('direction') as SurfaceFactor['direction'];
      return workspace.run(adoptSurface({factor, direction, northing, easting}));
    },
  });

  const surfaceFields = (unit: string) => [
    down(
      surface.text('factor', 'Published factor', {placeholder: 'Such as 1.00012'}),
      surface.select('direction', 'Surface is', DIRECTIONS),
    ),
    across(
      surface.text('northing', `Northing offset (${unit})`, {parse: parseTyped, placeholder: '0'}),
      surface.text('easting', `Easting offset (${unit})`, {parse: parseTyped, placeholder: '0'}),
    ),
  ];

  return () => {
    const grid = workspace.project.design?.grid;

    return html`
      ${definition()} ${heading('Agency surface factor')}
      ${hint(grid ? `On ${grid.name}. A combined factor is one to divide by.` : 'Set a base point first, so that there is a grid.')}
      ${grid ? surface.render(() => surfaceFields(UNIT_SYMBOLS[grid.unit]), 'Use this factor') : nothing}
    `;
  };
}
