import type {Context} from './Context.js';

/** Takes back a tool's last point, or else the project's last change. */
export function undo({tool, workspace}: Context): void {
  return tool && !workspace.question ? tool.undo() : workspace.undo();
}

export function redo({tool, workspace}: Context): void {
  return tool ? undefined : workspace.redo();
}

/** Escape, and the usual keys for Undo and Redo. Returns whether the key was one of them. */
export function handleKey(context: Context, event: KeyboardEvent): boolean {
  const {workspace, tool} = context;
  const key = event.key?.toLowerCase();
  if (key === 'escape') {
    const action = workspace.question
      ? () => workspace.answer(undefined)
      : (tool?.cancel ?? (workspace.preview && (() => workspace.setPreview(undefined))));
    action?.();
    return action !== undefined;
  }
  // Text that is being typed keeps its own Undo. Our fields say when theirs has been applied.
  const [target] = event.composedPath() as HTMLElement[];
  const isText = target.isContentEditable || target.matches?.('textarea, input:read-write');
  if (
    !(event.ctrlKey || event.metaKey) ||
    event.altKey ||
    (isText && !('applied' in target.dataset))
  ) {
    return false;
  }
  const action =
    key === 'z' && !event.shiftKey ? undo : key === 'z' || key === 'y' ? redo : undefined;
  action?.(context);
  return action !== undefined;
}
