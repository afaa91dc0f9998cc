import {html, nothing} from 'lit-html';
import {UNIT_SYMBOLS} from '../../geodesy/units.js';
import {adoptSurface} from '../../project/commands/systems.js';
import type {SurfaceFactor} from '../../project/Project.js';
import type {Context} from '../Context.js';
import {Form, optional, parseTyped} from '../Form.js';
import {definitionCommand} from '../openFiles.js';
import {across, buttons, down, fileButton, heading, hint, type Options} from '../widgets.js';

const DIRECTIONS: Options = [
  ['multiply', 'grid × factor + offset'],
  ['divide', 'grid ÷ factor + offset'],
];

/** Systems that the user was handed: a definition, or an agency's factor. */
export function givenSystem(context: Context): () => unknown {
  const {workspace} = context;
  const pasted: Form<'text'> = new Form(context, {
    label: 'a pasted definition',
    home: ['choose', 'given'],
    values: () => ({text: ''}),
    apply: () => workspace.run(definitionCommand(pasted.get('text'))),
    fieldFor: () => 'text',
  });

  const surface: Form<keyof SurfaceFactor> = new Form<keyof SurfaceFactor>(context, {
    label: 'the surface factor',
    home: ['choose', 'given'],
    // The numbers of the surface system in use stay in their fields, to be checked against the plans.
    values() {
      const {
        factor = '',
        direction = 'multiply',
        northing,
        easting,
      } = workspace.project.adopted?.surface ?? {};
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
    const open = ([file]: File[]) => workspace.attempt(definitionCommand(file));
    return html`
      ${buttons(fileButton('Open .prj, .jxl or XML…', '.prj,.wkt,.proj,.json,.txt,.jxl,.xml', open))}
      ${pasted.render(() => pasted.text('text', 'Or paste a code, a name or a definition'), 'Read')}
      ${heading('Agency surface factor')}
      ${hint(grid ? `On ${grid.name}. A combined factor is one to divide by.` : 'Set a base point first, so that there is a zone.')}
      ${grid ? surface.render(() => surfaceFields(UNIT_SYMBOLS[grid.unit]), 'Use this factor') : nothing}
    `;
  };
}
