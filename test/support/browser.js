// Finds a Chrome or Chromium: one named by CHROME_BIN, an installed one, or the one that npm shipped.
import {existsSync} from 'node:fs';
import {delimiter, join} from 'node:path';
import {chromium} from 'playwright-core';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const INSTALLED = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  ...['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA'].map((name) =>
    join(process.env[name] ?? '', 'Google/Chrome/Application/chrome.exe'),
  ),
];

async function shippedBrowser() {
  // It links against libnss3 and libnspr4. The package carries copies, which it unpacks, and sets
  // the environment for, only where this variable says that the system lacks them.
  process.env.AWS_EXECUTION_ENV = 'AWS_Lambda_nodejs20.x';
  const {default: shipped} = await import('@sparticuz/chromium');
  const executablePath = await shipped.executablePath();
  const {LD_LIBRARY_PATH, FONTCONFIG_PATH} = process.env;
  return {executablePath, env: {LD_LIBRARY_PATH, FONTCONFIG_PATH}};
}

/** `CHROME_BIN=npm` picks the shipped browser even where one is installed. */
export async function findBrowser() {
  const {CHROME_BIN, PATH = ''} = process.env;
  const onPath = PATH.split(delimiter).flatMap((folder) =>
    COMMANDS.map((name) => join(folder, name)),
  );
  const executablePath = CHROME_BIN ?? [...onPath, ...INSTALLED].find(existsSync);
  return executablePath && executablePath !== 'npm' ? {executablePath} : shippedBrowser();
}

export async function launchBrowser(args = []) {
  // The test run finds the browser once, before its workers start.
  const found = process.env.TEST_BROWSER;
  const {executablePath, env} = found ? JSON.parse(found) : await findBrowser();
  return chromium.launch({
    executablePath,
    env: {...process.env, ...env},
    // No name resolves, so nothing can leave this machine.
    args: ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1', '--disable-quic', ...args],
  });
}
