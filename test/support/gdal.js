// Real GDAL reads what we write.
import {execFileSync, spawnSync} from 'node:child_process';
import {mkdtempSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join} from 'node:path';

const hasGdal = !spawnSync('ogr2ogr', ['--version']).error;
if (!hasGdal) {
  process.stderr.write(
    '\n!!! GDAL (Debian gdal-bin) is not installed: drawings are NOT checked against it. !!!\n\n',
  );
}

export const describeWithGdal = hasGdal ? describe : describe.skip;

/** A file's features as GeoJSON, perhaps through a query in SpatiaLite's SQL. */
export function readWithGdal(name, text, sql) {
  const folder = mkdtempSync(join(tmpdir(), 'ol-ground-'));
  try {
    writeFileSync(join(folder, name), text);
    const query = sql ? ['-dialect', 'SQLite', '-sql', sql] : [];
    const output = execFileSync('ogr2ogr', ['-f', 'GeoJSON', '/vsistdout/', name, ...query], {
      cwd: folder,
      maxBuffer: 1e8,
      stdio: 'pipe',
    });
    return JSON.parse(output.toString()).features;
  } finally {
    rmSync(folder, {recursive: true});
  }
}
