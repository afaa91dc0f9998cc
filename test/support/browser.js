// Finds a Chrome or Chromium: one named by CHROME_BIN, an installed one, or the one that npm shipped.
import {existsSync} from 'node:fs';
import {delimiter, join} from 'node:path';
import {chromium} from 'playwright-core';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
/** The same engine without the browser's own windows, which take a fifth of the tests' time. */
const SHELLS = ['chromium-headless-shell', 'chrome-headless-shell'];
const INSTALLED = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  ...['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA'].map((name) =>
    join(process.env[name] ?? '', 'Google/Chrome/Application/chrome.exe'),
  ),
];

/** No name resolves, so nothing can leave this machine. */
const OFFLINE = ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1', '--disable-quic'];

const DISABLE = '--disable-features=';
/** Each context would start renderers for the address bar's pop-ups, and a spare one. */
const UNUSED_FEATURES = 'WebUIOmniboxPopup,WebUIOmniboxAimPopup,SpareRendererForSitePerProcess';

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
export async function findBrowser(commands = COMMANDS) {
  const {CHROME_BIN, PATH = ''} = process.env;
  const onPath = commands.flatMap((name) =>
    PATH.split(delimiter).map((folder) => join(folder, name)),
  );
  const executablePath = CHROME_BIN ?? [...onPath, ...INSTALLED].find(existsSync);
  return executablePath && executablePath !== 'npm' ? {executablePath} : shippedBrowser();
}

const launchOptions = ({executablePath, env, args = []}, moreArgs = []) => ({
  executablePath,
  env: {...process.env, ...env},
  args: [...OFFLINE, ...args, ...moreArgs],
});

/** A headless shell if there is one, with switches that spare it work which no page can see. */
export async function findLeanBrowser() {
  const found = await findBrowser([...SHELLS, ...COMMANDS]);
  // Only the last --disable-features counts, so a trial start finds those that Playwright disables.
  const trial = await chromium.launchServer({...launchOptions(found), host: '127.0.0.1'});
  const disabled = trial.process().spawnargs.findLast((arg) => arg.startsWith(DISABLE));
  await trial.close();
  return {...found, args: [`${disabled ? `${disabled},` : DISABLE}${UNUSED_FEATURES}`]};
}

export async function launchBrowser(args = []) {
  // The test run finds the browser once, before its workers start.
  const found = process.env.TEST_BROWSER;
  return chromium.launch(launchOptions(found ? JSON.parse(found) : await findBrowser(), args));
}
