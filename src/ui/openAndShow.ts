import type {Command, Unopened} from '../project/Command.js';
import type {Context} from './Context.js';

/** Runs a command that opens files, and goes to the part of the panel where what came of it is. */
export async function openAndShow(context: Context, command: Command): Promise<void> {
  const {workspace} = context;
  const {unopened, project} = workspace;
  const change = await workspace.run(command).catch((error: unknown) => {
    workspace.fail(error, {
      isShown: error === workspace.unopened.points,
      retry: () => openAndShow(context, command),
    });
  });
  const isNew = (kind: keyof Unopened) =>
    ![undefined, unopened[kind]].includes(workspace.unopened[kind]);
  const hasNewPoints =
    change &&
    !change.isFreshStart &&
    change.project.points?.file !== project.points?.file &&
    change.project.points;
  if (hasNewPoints || isNew('points')) {
    context.show('check', 'points');
  } else if (isNew('terrain')) {
    context.show('place', 'terrain');
  }
}
