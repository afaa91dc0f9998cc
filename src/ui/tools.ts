import type {Point} from '../geodesy/coordinates.js';
import {GroundError} from '../GroundError.js';
import {setArea, setCheckLine} from '../project/commands/area.js';
import {setCenterline} from '../project/commands/centerline.js';
import {snapped} from '../project/snap.js';
import type {Edit} from '../project/Workspace.js';
import {loadPart} from '../tasks.js';
import type {Context, Tool} from './Context.js';

const SNAP_PIXELS = 8;

export const TOOL_HINTS: Record<Tool['name'], string> = {
  'draw-area': 'Click or tap each corner of the area.',
  'edit-area': 'Drag a corner or an edge. Alt-click a corner to remove it.',
  'draw-centerline': 'Click or tap along the centerline, from its first station, then Finish.',
  'edit-centerline': 'Drag a vertex or a leg. Alt-click a vertex to remove it.',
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
  const isPath = name.endsWith('centerline');
  let isFinishing = false;
  const sketch = new Sketch(map, {
    shape: isLine ? 'line' : isPath ? 'path' : 'area',
    path: name === 'edit-centerline' ? workspace.project.route?.line.coordinates : undefined,
    polygons: name === 'edit-area' ? workspace.figures.area?.polygons : undefined,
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
      const [code, message] =
        isLine || isPath
          ? ['invalid-line', 'A line needs two ends. Click or tap them on the map.']
          : ['invalid-area', 'An area needs at least three corners. Click or tap more of them.'];
      workspace.fail(new GroundError(code, message));
      return false;
    }
    const snap = (point: Point) =>
      snapped(workspace.figures, point, SNAP_PIXELS * sketch.metersPerPixel(point));
    const isDone = await workspace.attempt(
      'polygons' in shape
        ? setArea({type: 'MultiPolygon', coordinates: shape.polygons})
        : isPath
          ? setCenterline(
              {type: 'LineString', coordinates: shape.path},
              {isEdit: name === 'edit-centerline'},
            )
          : setCheckLine(shape.path.map(snap)),
    );
    if (isDone) {
      cancel();
    }
    return isDone;
  }

  const edit: Edit = {
    label: isLine ? 'the check line' : isPath ? 'the centerline' : 'the area',
    isUnapplied: () => true,
    apply: finish,
    discard: cancel,
  };
  const tool: Tool = {name, finish, cancel, undo: () => sketch.removeLastPoint()};
  workspace.edits.add(edit);
  context.tool = tool;
  workspace.tell(undefined);
}
