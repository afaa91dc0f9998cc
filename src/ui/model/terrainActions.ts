import {centerOf} from '../../analysis/area.js';
import {extentContains} from '../../geodesy/coordinates.js';
import type {GroundModel} from './GroundModel.js';
import {findHeight} from './heights.js';
import type {TerrainRequest} from './TerrainSlot.js';

/** Takes the base point's and the check line's heights again, from the terrain that is now open. */
async function refreshHeights(model: GroundModel): Promise<void> {
  const {store, slot} = model;
  await store.settled();
  const {design, inputs} = model.project;
  if (!design) {
    return;
  }
  const {terrain} = slot;
  const height = await findHeight(design.basePoint, inputs.height, slot);
  if (store.isBusy || design !== model.project.design || terrain !== slot.terrain) {
    return;
  }
  const gap = height ? Math.abs(height.ellipsoidHeight - design.height.ellipsoidHeight) : 0;
  if (!height) {
    model.tell(
      `${terrain ? 'This DEM has no height at the base point' : 'There is no DEM now'}, so the system keeps its height.`,
    );
  } else if (gap > 0.0005) {
    const change = `${gap.toFixed(2)} m`;
    if (model.settings.locked) {
      model.tell(
        `The base point is locked, so it keeps its height, which is ${change} from this terrain's.`,
      );
    } else if (await store.revise({}, {height})) {
      model.tell(`The base point's height changed by ${change}, and the ground system with it.`);
    }
  }
  const {checkLine} = model.project;
  if (checkLine && terrain) {
    await store.setCheckLine([...checkLine], {isPartOfLastChange: true});
  }
}

/** Opens another terrain, or the same with other options. On a fault, nothing changes. */
export async function changeTerrain(
  model: GroundModel,
  request: TerrainRequest,
  {keepsHeights = false} = {},
): Promise<boolean> {
  const point = model.project.design?.basePoint;
  const isOpen = await model.slot.open(request, (terrain, signal) => {
    // Reading one height shows most of the faults that a header does not.
    const {extent} = terrain.info;
    const probe = !extent || (point && extentContains(extent, point)) ? point : centerOf({extent});
    return probe && terrain.heightAt(probe, {signal});
  });
  if (isOpen) {
    model.set({awaited: undefined});
    if (!keepsHeights) {
      await refreshHeights(model);
    }
  }
  return isOpen;
}
