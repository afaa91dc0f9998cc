import {openFiles, openText} from '../../project/commands/openFiles.js';
import type {Context, FoldName, StepName} from '../Context.js';
import {Form} from '../Form.js';
import {buttons, fileButton} from '../widgets.js';

const PURPOSES = {
  system: {
    label: 'a pasted definition',
    home: ['choose', 'given'],
    open: 'Open .prj, .jxl or XML…',
    submit: 'Read',
  },
  grid: {
    label: 'a pasted grid',
    home: ['place', 'grid'],
    open: 'Open grid definition…',
    submit: 'Use this grid',
  },
} satisfies Record<
  string,
  {label: string; home: [StepName, FoldName]; open: string; submit: string}
>;

/** The ways to give a coordinate system: as a file, or pasted. */
export function definitionFields(context: Context, purpose: keyof typeof PURPOSES): () => unknown {
  const {workspace} = context;
  const {label, home, open, submit} = PURPOSES[purpose];
  const form: Form<'text'> = new Form(context, {
    ...{label, home},
    values: () => ({text: ''}),
    apply: () => workspace.run(openText(form.get('text'), purpose)),
    fieldFor: () => 'text',
  });
  const onFiles = (files: File[]) => workspace.attempt(openFiles(files, purpose));
  return () => [
    buttons(fileButton(open, '.prj,.wkt,.proj,.json,.txt,.jxl,.xml', onFiles)),
    form.render(() => form.text('text', 'Or paste a code, a name or a definition'), submit),
  ];
}
