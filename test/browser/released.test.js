// What was written against a release, or saved with it, goes on working. Each file in
// fixtures/release-1 was made by that release, and is never made again.
import {fixture, fixturePath, jsonFixture} from '../support/fixtures.js';
import {card, go, openFile, press, savedProject, systemOf, usePages} from '../support/pages.js';

const site = usePages();
const RELEASED = jsonFixture('release-1/expected.json');

test('a host written against the first release sees what it saw there', async () => {
  const page = await site.open('blank.html');
  await page.addScriptTag({path: fixturePath('release-1/host.js')});
  expect(await page.evaluate(() => window.runHost('jacksboro.tif'))).toEqual(
    jsonFixture('release-1/host.json'),
  );
});

test.each(Object.entries(RELEASED))(
  'a link of version 1 opens whole, and locked: %s',
  async (name, {link, system}) => {
    const page = await site.open(link);
    await page.getByText('changes ask first').waitFor();
    const {settings, ...rest} = jsonFixture(`release-1/${name}.json`);
    expect(await savedProject(page)).toEqual({
      ...rest,
      version: 3,
      fixed: true,
      settings: {...settings, locked: undefined},
    });
    expect(await systemOf(page)).toMatchObject(system);
    const view = /view=([^&]+)/.exec(link)[1];
    await page.waitForURL((url) => url.hash !== link && url.hash.startsWith(`#view=${view}`));
  },
);

test('a file of version 1 with its area in another place opens whole, and gets no share', async () => {
  const page = await site.demo();
  await openFile(page, 'Open project', 'old.json', fixture('release-1/two-places.json'));
  await page.getByText(/The area is 1,600.mi from the base point/).waitFor();
  expect(await card(page)).not.toContain('%');
  await go(page, 'Area');
  await press(page, 'Use a circle');
  await page.getByText('38%').waitFor();
});
