import {html, nothing} from 'lit-html';
import {columnName, columnNotes} from '../../formats/points/fileColumns.js';
import {COLUMN_ROLES, type ColumnRole, type PointColumn} from '../../formats/points/PointFile.js';
import {readColumns} from '../../project/commands/points.js';
import type {Context} from '../Context.js';
import {Form} from '../Form.js';
import {button, down, fold, hint, type Options, warning} from '../widgets.js';

const ROLE_NAMES: Record<ColumnRole, string> = {
  id: 'Point',
  northing: 'Northing',
  easting: 'Easting',
  latitude: 'Latitude',
  longitude: 'Longitude',
  elevation: 'Elevation',
  description: 'Description',
};

const ROLE_OPTIONS: Options = [
  ['', 'Not used'],
  ...COLUMN_ROLES.map((role) => [role, ROLE_NAMES[role]] as const),
];

function summary(columns: readonly PointColumn[]): string {
  const read = columns.flatMap(({role, heading}) =>
    role
      ? [
          `${ROLE_NAMES[role]}${heading && heading !== ROLE_NAMES[role] ? ` from "${heading}"` : ''}`,
        ]
      : [],
  );
  return `Read as: ${[...new Set(read)].join(', ')}.`;
}

/** How a point file's columns were read, and the way to say otherwise. */
export function pointColumns(context: Context): () => unknown {
  const {workspace} = context;
  const shownFile = () => workspace.unopened.points?.file ?? workspace.project.points?.file;
  let shown = shownFile();
  const form: Form<string> = new Form(context, {
    label: "the points' columns",
    home: ['check', 'points'],
    values: () =>
      Object.fromEntries((shownFile()?.columns ?? []).map(({role = ''}, index) => [index, role])),
    apply() {
      const file = shownFile();
      const roles = file?.columns.map(
        (_, index) => (form.get(`${index}`) as ColumnRole) || undefined,
      );
      return file && roles && workspace.run(readColumns(file, roles));
    },
  });

  const fields = (columns: readonly PointColumn[]) =>
    html`<div class="ol-ground-roles">
      ${down(
        ...columns.map((column, index) =>
          (column.sample ?? column.role)
            ? form.select(
                `${index}`,
                html`${columnName(column, index)}<small>${column.sample}</small>`,
                ROLE_OPTIONS,
              )
            : nothing,
        ),
      )}
    </div>`;

  function giveUp() {
    workspace.dismiss('points');
    form.discard();
  }

  return () => {
    const file = shownFile();
    // Choices that were made for one file mean nothing for another.
    if (file?.text !== shown?.text && form.isUnapplied()) {
      form.discard();
    }
    shown = file;
    if (!file) {
      return nothing;
    }
    const editor = () => form.render(() => fields(file.columns), 'Read these columns');
    const {problem} = workspace.unopened.points ?? {};
    return problem
      ? [
          warning(
            `${file.name} is not open yet. ${problem}. Say which column is which.`,
            button('Leave it', giveUp, {look: 'link'}),
          ),
          editor(),
        ]
      : [
          hint(summary(file.columns)),
          ...columnNotes(file).map(({message}) => warning(message)),
          fold(context, 'columns', 'Change the columns', editor),
        ];
  };
}
