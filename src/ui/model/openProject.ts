import type {SavedTerrain, SavedWork} from '../../formats/project/Project.js';
import {loadPart} from '../../tasks.js';
import {isSame} from './design.js';
import type {GroundModel} from './GroundModel.js';

/** Opens a saved project's terrain if it can be found. The saved heights stay as they are. */
async function restoreTerrain(model: GroundModel, saved: SavedTerrain): Promise<void> {
  const {slot} = model;
  await slot.settled();
  const {source, options} = slot.request;
  const current = slot.save(saved.urls ? undefined : source);
  if (isSame(current, saved)) {
    return;
  }
  const isAtHand = saved.urls !== undefined || current.name === saved.name;
  const missing = [
    !isAtHand && saved.name,
    saved.geoidFile !== current.geoidFile && saved.geoidFile,
  ].filter(Boolean);
  if (missing.length) {
    model.set({awaited: saved});
    model.tell(
      `The saved system is restored. To see it over its terrain, open ${missing.join(' and ')} again.`,
    );
  }
  if (isAtHand) {
    await slot.open({
      source: saved.urls ?? source,
      options: {...saved.options, geoid: saved.options.geoid ?? options.geoid},
    });
  }
}

/**
 * Resolves once the project is in place, or to false if a later change overtook it. Its terrain
 * follows, and may fail without harm to it.
 */
export async function openProject(model: GroundModel, json: string): Promise<boolean> {
  let work: SavedWork | undefined;
  const isOpen = await model.store.open(async () => {
    const reader = await loadPart(
      'The project reader',
      import('../../formats/project/readProject.js'),
    );
    return (work = reader.readProject(json)).project;
  });
  if (isOpen && work) {
    model.configure(work.settings);
    model.set({preview: undefined, tool: undefined, drag: undefined, awaited: undefined});
    if (work.terrain) {
      restoreTerrain(model, work.terrain).catch((error: unknown) => model.fail(error));
    }
  }
  return isOpen;
}
