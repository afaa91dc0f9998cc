import {readdirSync, readFileSync} from 'node:fs';
import {basename} from 'node:path';
import {fileURLToPath} from 'node:url';
import webpack from 'webpack';

const {Compilation, sources} = webpack;
const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

/** What every bundle of the TypeScript sources shares. `npm run typecheck` checks the types. */
export const common = {
  mode: 'production',
  context: path('.'),
  stats: 'errors-warnings',
  performance: false,
  experiments: {css: true},
  module: {rules: [{test: /\.ts$/, loader: 'swc-loader'}]},
  resolve: {
    // Without "development", under which lit-html is slower and talks in the console.
    conditionNames: ['webpack', 'browser', 'style', 'import', 'module'],
    extensionAlias: {'.js': ['.ts', '.js']},
    alias: {
      'ol-ground$': path('src/index.ts'),
      'ol-ground/core$': path('src/core.ts'),
    },
  },
};

/** A plugin that adds to or changes the files of a finished bundle. */
const afterBundling = (change) => (compiler) =>
  compiler.hooks.thisCompilation.tap('afterBundling', (compilation) =>
    compilation.hooks.processAssets.tap(
      {name: 'afterBundling', stage: Compilation.PROCESS_ASSETS_STAGE_SUMMARIZE},
      () => change(compilation),
    ),
  );

/** The decoder worker, as a module that exports its text. Sources import it as #decoder-source. */
const worker = {
  ...common,
  name: 'worker',
  target: 'webworker',
  devtool: false,
  entry: './src/terrain/decode/decoder.worker.ts',
  output: {path: path('dist'), filename: 'decoderSource.js'},
  plugins: [
    afterBundling((compilation) =>
      compilation.updateAsset(
        'decoderSource.js',
        (script) => new sources.RawSource(`export default ${JSON.stringify(script.source())};\n`),
      ),
    ),
  ],
};

/** For pages that load OpenLayers' full build and proj4 with script tags. */
const scriptTag = {
  ...common,
  name: 'script-tag',
  dependencies: ['worker'],
  entry: './src/index.ts',
  devtool: 'source-map',
  output: {
    path: path('dist/script'),
    filename: 'ol-ground.js',
    chunkFilename: 'ol-ground.[contenthash:8].js',
    library: {name: 'olGround', type: 'var'},
    clean: true,
  },
  externals: ({request}, callback) =>
    request === 'proj4' || request.startsWith('ol/')
      ? callback(null, request.replace(/\.js$/, '').split('/'))
      : callback(),
};

function vendorFiles() {
  const built = readdirSync(path('dist/script')).filter((name) => name.endsWith('.js'));
  return [
    'node_modules/ol/ol.css',
    'node_modules/ol/dist/ol.js',
    'node_modules/proj4/dist/proj4.js',
    'styles/ol-ground.css',
    ...built.map((name) => `dist/script/${name}`),
  ].map((file) => [`vendor/${basename(file)}`, file]);
}

function publicFiles() {
  const names = readdirSync(path('demo/public'), {recursive: true});
  return names.filter((name) => name.includes('.')).map((name) => [name, `demo/public/${name}`]);
}

/** A static site. Every address in it is relative, so it works from any path. */
const demo = {
  ...common,
  name: 'demo',
  dependencies: ['worker', 'script-tag'],
  entry: {
    main: './demo/main.ts',
    ...Object.fromEntries(
      readdirSync(path('demo/examples')).map((name) => [
        `examples/${basename(name, '.ts')}`,
        `./demo/examples/${name}`,
      ]),
    ),
  },
  devtool: 'source-map',
  output: {path: path('build/demo'), chunkFilename: 'parts/[id].js', clean: true},
  plugins: [
    afterBundling((compilation) => {
      for (const [name, file] of [...publicFiles(), ...vendorFiles()]) {
        compilation.fileDependencies.add(path(file));
        compilation.emitAsset(name, new sources.RawSource(readFileSync(path(file))));
      }
    }),
  ],
  devServer: {
    host: '127.0.0.1',
    port: process.env.PORT ?? 8080,
    static: false,
    hot: false,
    client: false,
    webSocketServer: false,
    devMiddleware: {writeToDisk: (file) => file.startsWith(path('dist'))},
  },
};

export default [worker, scriptTag, demo];
