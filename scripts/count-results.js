// Sums Jest's JSON reports. Arguments: the number of other checks that failed, then the reports.
import {existsSync, readFileSync} from 'node:fs';

const [otherFailures, ...paths] = process.argv.slice(2);
let [passed, failed, skipped] = [0, Number(otherFailures), 0];
for (const path of paths) {
  // A run that wrote no report, or failed outside any test, is one failure.
  const report = existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : {};
  passed += report.numPassedTests ?? 0;
  skipped += report.numPendingTests ?? 0;
  failed += report.success ? 0 : report.numFailedTests + report.numRuntimeErrorTestSuites || 1;
}
console.log(`${passed} passed, ${failed} failed${skipped ? `, ${skipped} skipped` : ''}`);
process.exitCode = failed ? 1 : 0;
