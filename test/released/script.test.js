// A script that was written against the second release's core goes on working.
import * as core from '../../src/core.js';
import {runScript} from '../fixtures/release-2/script.js';
import {demoDem, fixture, jsonFixture} from '../support/fixtures.js';
import {departures} from '../support/released.js';

let seen;
beforeAll(async () => {
  seen = await runScript(core, (name) => fixture(`release-2/disk/${name}`), demoDem());
});

test.each(Object.entries(jsonFixture('release-2/script.json')))(
  'a script written against the second release sees what it saw there: %s',
  (part, recorded) => expect(departures(seen[part], recorded)).toEqual([]),
);
