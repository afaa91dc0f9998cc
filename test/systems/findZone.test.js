import {findZone} from '../../src/core.js';
import {neighboringZone} from '../../src/systems/zoneMap.js';

// Each place's zone follows from its county, as the state's law assigns it.
test.each([
  ['Washington City', -113.51, 37.13, '4303'],
  ['Salt Lake City', -111.89, 40.76, '4302'],
  ['Broomfield', -105.05, 39.95, '0501'],
  ['Stanley, Mountrail County', -102.39, 48.32, '3301'],
  ['Miami', -80.3, 25.77, '0901'],
  ['Manhattan', -73.98, 40.75, '3104'],
  ['Washington, DC', -77.03, 38.9, '1900'],
  ['Harrisonburg', -78.87, 38.44, '4501'],
  ['Richmond', -77.44, 37.54, '4502'],
  ['Lexington, Kentucky', -84.5, 38.04, '1600'],
  ['Grand Coulee, Grant County', -119.05, 47.9, '4601'],
  ['Moses Lake, Grant County', -119.28, 47.13, '4602'],
  ['Juneau', -134.42, 58.3, '5001'],
  ['Anchorage', -149.9, 61.2, '5004'],
  ['Nome', -165.4, 64.5, '5008'],
  ['St. Paul Island', -170.27, 57.13, '5009'],
  ['Adak', -176.65, 51.88, '5010'],
  ['Attu', 173.2, 52.9, '5010'],
  ['Kauai', -159.5, 22.05, '5104'],
  ['Niihau', -160.15, 21.9, '5105'],
  ['St. John', -64.74, 18.33, '5200'],
  ['off Cape Hatteras', -75.48, 35.2, '3200'],
  ['Detroit', -83.0458, 42.3314, '2113'],
  ['El Paso', -106.485, 31.7619, '4203'],
  ['Windsor, Ontario', -83.0364, 42.3149, undefined],
  ['Tijuana', -117.0382, 32.5149, undefined],
  ['Tortola', -64.62, 18.43, undefined],
  ['the mid-Atlantic', -50, 35, undefined],
  ['Paris', 2.35, 48.85, undefined],
])('%s', async (_, longitude, latitude, fips) => {
  expect((await findZone([longitude, latitude]))?.fips).toBe(fips);
});

test('a zone has a neighbor near its edge only', async () => {
  const utah = await findZone([-113.5, 37.13]);
  expect((await neighboringZone([-113.5, 37.01], utah))?.name).toBe('Arizona West');
  expect(await neighboringZone([-113.5, 37.13], utah)).toBeUndefined();
});
