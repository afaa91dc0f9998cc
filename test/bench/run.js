// Prints a Markdown table of every benchmark, or of those that are named: npm run bench -- drag
// With --no-build, it measures the last build.
import {execSync} from 'node:child_process';
import * as browser from './browser.js';
import * as core from './core.js';
import {lines} from './lines.js';

const names = process.argv.slice(2).filter((argument) => !argument.startsWith('-'));
if (!process.argv.includes('--no-build')) {
  execSync('npm run build && npm run build:demo', {stdio: ['ignore', 2, 2]});
}

const print = (cells) => console.log(`| ${cells.join(' | ')} |`);
print(['Work', 'Ours', 'Baseline', 'Ratio', 'Mark', 'Result']);
print(Array(6).fill('---'));
for (const [name, rows] of Object.entries({...core, lines, ...browser})) {
  for await (const row of !names.length || names.includes(name) ? rows() : []) {
    print([...row.slice(0, -1), row.at(-1) ? 'met' : '**missed**']);
  }
}
