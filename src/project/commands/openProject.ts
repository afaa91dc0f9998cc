import {sameCoordinates, titleOf} from '../../systems/identity.js';
import type {Change, Command, Tools} from '../Command.js';
import {makeDesign} from '../design.js';
import {loadProjectParser} from '../file/readProject.js';
import {elsewhere, hostGeoid} from '../newProject.js';
import {areaOf} from '../place.js';
import {inUse, type Project, type SavedTerrain} from '../Project.js';
import {restoreTerrain} from '../savedTerrain.js';

/** A project as its file has it. */
export type SavedProject = Omit<Project, 'terrain' | 'awaited'> & {terrain?: SavedTerrain};

/** A user is asked before a locked system goes. A host's call, as for a link, only tells of it. */
function lossNotes(old: Project, next: Project): string[] {
  const [was, is] = [old, next].map((project) => inUse(project)?.system);
  return old.locked && was && !sameCoordinates(was, is)
    ? [
        `Another project has been opened, and the locked system ${titleOf(was)} is no longer in use. Undo brings it back.`,
      ]
    : [];
}

/** Takes a whole other project. Its terrain follows, and may fail without harm to it. */
export async function withSavedProject(
  old: Project,
  saved: SavedProject,
  tools: Tools,
): Promise<Change> {
  const {host, signal} = tools;
  const project = {
    ...saved,
    ...restoreTerrain(saved.terrain, [old.terrain, host.terrain], hostGeoid(tools)),
  };
  const {terrain} = project;
  // Only a file that gives nothing but its inputs has anything computed.
  const heights = () => (terrain === old.terrain ? tools.heights(old) : tools.open(terrain));
  const design = project.design ?? (await makeDesign(project.inputs, {heights, signal}));
  const extent = areaOf({...project, design})?.extent;
  return {
    project: {...project, design},
    elsewhere: extent && tools.by === 'user' ? elsewhere(old, 'That project', extent) : undefined,
    notes: tools.by === 'host' ? lossNotes(old, {...project, design}) : [],
    reveal: extent,
    isFreshStart: true,
  };
}

export const openProject = (json: string): Command => ({
  label: 'opening a project',
  topic: 'project',
  run: async (old, tools) =>
    withSavedProject(old, (await loadProjectParser()).parseProject(json), tools),
});
