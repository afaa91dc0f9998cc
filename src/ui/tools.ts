import {GroundError} from '../GroundError.js';
import {setArea, setCheckLine} from '../project/commands/area.js';
import {snapped} from '../project/snap.js';
import type {Edit} from '../project/Workspace.js';
import {loadPart} from '../tasks.js';
import type {Context, Tool} from './Context.js';

const SNAP_PIXELS = 8;

export const TOOL_HINTS: Record<Tool['name'], string> = {
  'draw-area': 'Click or tap each corner of the area.',
  'edit-area': 'Drag a corner or an edge. Alt-click a corner to remove it.',
  'pick-line': 'Click or tap the two ends, then Finish. An end on a point takes that point.',
};

/** Starts drawing or editing. A shape that is refused stays on the map, to be put right. */
export async function startTool(context: Context, name: Tool['name']): Promise<void> {
  const {workspace} = context;
  const {Sketch} = await loadPart('Drawing', import('../map/Sketch.js'));
  const map = context.map();
  if (!map) {
    return;
  }
  context.tool?.cancel();
  const isLine = name === 'pick-line';
  let isFinishing = false;
  const sketch = new Sketch(map, {
    shape: isLine ? 'line' : 'area',
    polygons: name === 'edit-area' ? workspace.figures.outline?.polygons : undefined,
    // Closing an area finishes it. A line's ends can still be moved.
    onDrawn: () => isLine || isFinishing || void finish(),
  });

  function cancel(): void {
    sketch.remove();
    workspace.edits.delete(edit);
    context.tool = context.tool === tool ? undefined : context.tool;
    workspace.changed();
  }

  async function finish(): Promise<boolean> {
    isFinishing = true;
    sketch.close();
    isFinishing = false;
    const {shape} = sketch;
    if (!shape) {
      const [code, message] = isLine
        ? ['invalid-line', 'A line needs two ends. Click or tap them on the map.']
        : ['invalid-area', 'An area needs at least three corners. Click or tap more of them.'];
      workspace.fail(new GroundError(code, message));
      return false;
    }
    const isDone = await workspace.attempt(
      'ends' in shape
        ? setCheckLine(
            shape.ends.map((point) =>
              snapped(workspace.figures, point, SNAP_PIXELS * sketch.metersPerPixel(point)),
            ),
          )
        : setArea(() => ({type: 'MultiPolygon', coordinates: shape.polygons})),
    );
    if (isDone) {
      cancel();
    }
    return isDone;
  }

  const edit: Edit = {
    label: isLine ? 'the check line' : 'the area',
    isUnapplied: () => true,
    apply: finish,
    discard: cancel,
  };
  const tool: Tool = {name, finish, cancel, undo: () => sketch.removeLastPoint()};
  workspace.edits.add(edit);
  context.tool = tool;
  workspace.tell(undefined);
}
