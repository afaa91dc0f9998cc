import {type Inputs, systemOf} from '../../formats/project/Project.js';
import {checkPoint} from '../../geodesy/checks.js';
import {type Point, wrapLongitude} from '../../geodesy/coordinates.js';
import {GroundError} from '../../GroundError.js';
import {KIND_NAMES} from './Comparison.js';
import {designAt} from './design.js';
import type {GroundModel} from './GroundModel.js';
import {fromDem} from './heights.js';

/** A picked point is rounded to 0.00001″, so that the digits on the key-in sheet are all of it. */
const STEPS_PER_DEGREE = 3.6e8;

/** Revises the inputs, and says so if that puts an adopted system out of use. */
export async function revise(model: GroundModel, changes: Partial<Inputs>): Promise<boolean> {
  const {basePoint} = changes;
  const {adopted} = model.project;
  if ('basePoint' in changes) {
    checkPoint(basePoint as Point);
  }
  const wrapped = basePoint && {basePoint: [wrapLongitude(basePoint[0]), basePoint[1]]};
  // A point that is set again, even where it was, takes its height afresh.
  const isDone = await model.store.revise({...changes, ...wrapped}, wrapped && {height: undefined});
  if (isDone) {
    model.set({preview: undefined});
    if (adopted && !model.project.adopted && systemOf(model.project)) {
      model.tell(
        `The ground system is in use again. Undo brings back "${KIND_NAMES[adopted.kind]}".`,
      );
    }
  }
  return isDone;
}

/** Follows a drag from what is in memory: nothing is read, and nothing is registered. */
export function dragTo(model: GroundModel, point: Point): void {
  const {inputs, design} = model.project;
  const {terrain} = model.slot;
  const peeked = inputs.height ? undefined : terrain?.peekAt(point);
  const height = inputs.height
    ? design?.height
    : peeked && terrain && fromDem(peeked, terrain.info);
  let provisional = model.transient.drag?.design;
  let notice;
  try {
    provisional = design && height ? designAt(inputs, design.grid, point, height) : provisional;
    notice = height ? undefined : 'There is no height here.';
  } catch (error) {
    if (!(error instanceof GroundError)) {
      throw error;
    }
    notice = error.message;
  }
  model.store.cancel();
  model.set({
    drag: {point, design: provisional},
    notice: notice ? {tone: 'info', text: notice} : undefined,
  });
}

/** A click, or the end of a drag, whose provisional picture stays until the real one is made. */
export async function pick(model: GroundModel, point: Point): Promise<boolean> {
  const {drag} = model.transient;
  const basePoint = point.map(
    (degrees) => Math.round(degrees * STEPS_PER_DEGREE) / STEPS_PER_DEGREE,
  );
  const isDone = await model.attempt(() => revise(model, {basePoint, picked: true}));
  model.set(model.transient.drag === drag ? {drag: undefined} : {});
  return isDone;
}
