import type {SavedTerrain} from '../../formats/project/Project.js';
import {loadPart} from '../../tasks.js';
import {isSame} from './design.js';
import type {GroundModel} from './GroundModel.js';
import {findHeight} from './heights.js';
import type {TerrainRequest} from './TerrainSlot.js';

/** Takes the base point's and the check line's heights again, from the terrain that is now open. */
async function refreshHeights(model: GroundModel): Promise<void> {
  const {store, slot} = model;
  const {design, inputs} = model.project;
  // A change that is under way has waited for this terrain, and uses it.
  if (!design || store.isBusy) {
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
    await store.setCheckLine([...checkLine]);
  }
}

/** Opens another terrain, or the same with other options. On a fault, nothing changes. */
export async function changeTerrain(model: GroundModel, request: TerrainRequest): Promise<boolean> {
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
    await refreshHeights(model);
  }
  return isOpen;
}

/** Opens a saved project's terrain if it can be found. The saved heights stay as they are. */
async function restoreTerrain(model: GroundModel, saved: SavedTerrain): Promise<void> {
  const {slot} = model;
  await slot.settled();
  const {source, options} = slot.request;
  const current = slot.save(saved.urls ? undefined : source);
  if (isSame(current, saved)) {
    return;
  }
  if (saved.urls) {
    await slot.open({source: saved.urls, options: saved.options});
  } else if (current.name === saved.name) {
    await slot.open({
      source,
      options: {...saved.options, geoid: saved.options.geoid ?? options.geoid},
    });
  } else if (saved.name) {
    model.tell(
      `The saved system is restored. To see it over its terrain, open ${saved.name} again.`,
    );
  }
}

/** Resolves once the project is in place. Its terrain follows, and may fail without harm to it. */
export async function openProject(model: GroundModel, json: string): Promise<void> {
  const {readProject} = await loadPart(
    'The project reader',
    import('../../formats/project/readProject.js'),
  );
  const {project, settings, terrain} = readProject(json);
  const before = model.project;
  model.store.replace(project);
  if (project.inputs.basePoint && !project.design) {
    await model.store.revise({}).catch((error: unknown) => {
      model.store.project = before;
      throw error;
    });
  }
  model.configure(settings);
  model.set({preview: undefined, tool: undefined, drag: undefined});
  if (terrain) {
    restoreTerrain(model, terrain).catch((error: unknown) => model.fail(error));
  }
}
