// A workspace with real readers and writers, for tests that go through commands.
import {exportFile} from '../../src/project/commands/exportFile.js';
import {openFiles} from '../../src/project/commands/openFiles.js';
import {hostInputs} from '../../src/project/hostInputs.js';
import {firstProject} from '../../src/project/newProject.js';
import {DEFAULT_SETTINGS} from '../../src/project/Project.js';
import {Workspace} from '../../src/project/Workspace.js';

export const tick = () => new Promise((resolve) => setTimeout(resolve));

/** The command for dropping a file. */
export const drop = (name, content, purpose) => openFiles([new File([content], name)], purpose);

export class TestWorkspace extends Workspace {
  /** It takes a control's options. */
  constructor({terrain, terrainOptions = {}, cells = 500, ...options} = {}) {
    const host = {
      inputs: hostInputs(options),
      settings: DEFAULT_SETTINGS,
      terrain: {source: terrain, options: terrainOptions},
    };
    super({project: firstProject(host), host, cells, onChange() {}, onError() {}, onReveal() {}});
  }

  /** Gives each question the first of `labels` that it offers, or else its first answer. Resolves to their codes. */
  async answering(work, labels) {
    const asked = [];
    let isRunning = true;
    const done = work.finally(() => (isRunning = false));
    done.catch(() => {});
    for (; isRunning; await tick()) {
      const {code, answers} = this.question ?? {};
      if (answers) {
        asked.push(code);
        this.answer(
          Math.max(
            0,
            answers.findIndex(({label}) => labels.includes(label)),
          ),
        );
      }
    }
    await done;
    return asked;
  }

  do(command, ...labels) {
    return this.answering(this.run(command), labels);
  }

  export(request) {
    return exportFile(this, typeof request === 'string' ? {kind: request} : request);
  }

  /** The card's warnings as one text, once they are all in. */
  async warnings() {
    await this.terrains.open(this.project.terrain).done;
    this.changed();
    await this.figures.settled();
    return this.figures.warnings.map(({text}) => text).join(' ');
  }
}
