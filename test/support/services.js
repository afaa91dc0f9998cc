// Stand-ins on loopback for AWS Terrain Tiles and PROJ's CDN, which behave as their docs say.
import {fixturePath} from './fixtures.js';
import {sendRange} from './server.js';
import {makeTiff, makeTile} from './tiff.js';

export const TILE_HOST = 'elevation-tiles-prod.s3.amazonaws.com';
export const GEOID_HOST = 'cdn.proj.org';

const CORS = {'Access-Control-Allow-Origin': '*'};

/** Geoid heights that NGS publishes: GEOID18's at an OPUS solution in California, and at Washington City. */
const PUBLISHED = [
  [-120.61644, 34.55631, -36.306],
  [-113.50985, 37.13024, -24.361],
];

/** Level at the published height near each of those places. */
function lower48() {
  const value = (x, y) =>
    PUBLISHED.find((each) => Math.hypot(x - 360 - each[0], y - each[1]) < 2)?.[2] ?? -20;
  return makeTiff({width: 700, height: 340, bounds: [230, 24, 300, 58], value, deflate: true});
}

/**
 * Routes for a test server. Both services allow only GET. `state.elevation(longitude, latitude)` is
 * the ground, and `state.failing` lists the hosts that are down.
 */
export function serviceRoutes(state) {
  const geoids = {
    'us_noaa_g2018u0.tif': lower48(),
    'us_noaa_g2018p0.tif': fixturePath('geoid-puerto-rico.tif'),
    'us_nga_egm08_25.tif': fixturePath('geoid-world.tif'),
  };
  const serve = (host, answer) => (request, response) =>
    request.method !== 'GET' || state.failing?.includes(host)
      ? response.writeHead(request.method === 'GET' ? 503 : 403, CORS).end()
      : answer(request, response);
  return {
    [`/${TILE_HOST}/`]: serve(TILE_HOST, ({url}, response) =>
      response.writeHead(200, CORS).end(makeTile(url, state.elevation)),
    ),
    [`/${GEOID_HOST}/`]: serve(GEOID_HOST, (request, response) => {
      const file = geoids[request.url.replace(/.*\//, '')];
      return file ? sendRange(request, response, file, CORS) : response.writeHead(404, CORS).end();
    }),
  };
}

/** Hands a page's requests for any other host to the test server, so that none leaves the machine. */
export const redirectServices = (page, server) =>
  page.context().route(/^https:/, async (route) => {
    const url = route.request().url().replace('https:/', server.url);
    // A page that has been closed takes no answer.
    await route
      .fetch({url})
      .then((response) => route.fulfill({response}))
      .catch(() => {});
  });
