// The tests that need only Node: no browser, and no PROJ or GDAL.
// Unlike --selectProjects, this leaves the next argument free to name the files to run.
import {limits, nodeProject} from '../jest.config.js';

export default {...nodeProject, globals: {IS_QUICK_RUN: true}, ...limits, rootDir: '..'};
