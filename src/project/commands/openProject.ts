import {sameCoordinates, titleOf} from '../../systems/identity.js';
import type {Command} from '../Command.js';
import {makeDesign} from '../design.js';
import {elsewhere} from '../newProject.js';
import {outlineOf} from '../place.js';
import {inUse, type Project, type SavedTerrain} from '../Project.js';
import {restoreTerrain} from '../savedTerrain.js';

/** A project as its file has it. */
export type SavedProject = Omit<Project, 'terrain' | 'awaited'> & {terrain?: SavedTerrain};

/** A user is asked before a fixed system goes. A host's call, as for a link, only tells of it. */
function lossNotes(old: Project, next: Project): string[] {
  const [was, is] = [old, next].map((project) => inUse(project)?.system);
  return old.fixed && was && !sameCoordinates(was, is)
    ? [
        `Another project has been opened, and the fixed system ${titleOf(was)} is no longer in use. Undo brings it back.`,
      ]
    : [];
}

/** Takes a whole other project. Its terrain follows, and may fail without harm to it. */
export const openProject = (load: () => Promise<SavedProject>): Command => ({
  label: 'opening a project',
  topic: 'project',
  isFreshStart: true,
  async run(old, tools) {
    const saved = await load();
    const project = {...saved, ...restoreTerrain(saved.terrain, [old.terrain, tools.host.terrain])};
    // Only a file that gives nothing but its inputs has anything computed.
    const heights = () =>
      project.terrain === old.terrain ? tools.heights() : tools.open(project.terrain);
    const design = project.design ?? (await makeDesign(project.inputs, {...tools, heights}));
    const extent = outlineOf({...project, design})?.extent;
    return {
      project: {...project, design},
      elsewhere: extent && tools.by === 'user' ? elsewhere(old, 'That project', extent) : undefined,
      notes: tools.by === 'host' ? lossNotes(old, {...project, design}) : [],
      reveal: extent,
    };
  },
});
