// Unlike --selectProjects, this leaves the next argument free to name the files to run.
import {limits, nodeProject} from '../jest.config.js';

export default {...nodeProject, ...limits, rootDir: '..'};
