// Unlike --selectProjects, this leaves the next argument free to name the files to run.
import all, {nodeProject} from '../jest.config.js';

export default {...all, rootDir: '..', projects: [nodeProject]};
