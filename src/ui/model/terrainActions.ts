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
  if (!height) {
    model.tell(
      `${terrain ? 'This DEM has no height at the base point' : 'There is no DEM now'}, so the system keeps its height.`,
    );
  } else if (Math.abs(height.ellipsoidHeight - design.height.ellipsoidHeight) > 0.0005) {
    const change = `${Math.abs(height.ellipsoidHeight - design.height.ellipsoidHeight).toFixed(2)} m`;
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
    const [west, south, east, north] = terrain.info.extent ?? [];
    const centre = terrain.info.extent && [(west + east) / 2, (south + north) / 2];
    const isInside =
      !centre ||
      (point &&
        point[1] > south &&
        point[1] < north &&
        Math.abs(point[0] - centre[0]) < (east - west) / 2);
    const probe = isInside ? point : centre;
    return probe && terrain.heightAt(probe, {signal});
  });
  if (isOpen) {
    model.set({awaited: undefined});
  }
  if (isOpen && !keepsHeights) {
    await refreshHeights(model);
  }
  return isOpen;
}
