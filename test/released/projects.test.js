// A script reads the second release's project files as that release did.
import {readProject} from '../../src/core.js';
import {fixture, jsonFixture} from '../support/fixtures.js';
import {departures, summaryRecord} from '../support/released.js';

test.each(Object.entries(jsonFixture('release-2/expected.json').projects))(
  'readProject gives what it gave on the second release: %s',
  async (name, {read}) => {
    const summary = await readProject(String(fixture(`release-2/projects/${name}.json`)));
    expect(departures(summaryRecord(summary, read), read)).toEqual([]);
  },
);
