// Real GDAL reads what we write.
import {execFileSync} from 'node:child_process';
import {mkdtempSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import {describeWith} from './programs.js';

export const describeWithGdal = describeWith('ogr2ogr', 'gdal-bin');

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
