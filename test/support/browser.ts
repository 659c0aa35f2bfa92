import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const FOLDERS = (process.env.PATH ?? '').split(delimiter);

/** CHROME_BIN, or the first Chromium on the PATH. */
const browser = [process.env.CHROME_BIN, ...NAMES.flatMap((name) => FOLDERS.map((folder) => join(folder, name)))].find(
  (path) => path && existsSync(path),
);

const OFFLINE = [
  '--disable-gpu',
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--host-resolver-rules=MAP * ~NOTFOUND',
];

export const hasBrowser = browser !== undefined;

/** Skips the running test, and says so, where there is no browser. */
export function requireBrowser(context) {
  if (browser) return;
  const reason = 'no Chromium on the PATH or in CHROME_BIN';
  process.stderr.write(`Skipped "${context.task.name}": ${reason}.\n`);
  context.skip(reason);
}

/** The document that headless Chromium builds from a file, once its scripts have run. No host name resolves. */
export async function dumpDom(file) {
  const profile = await mkdtemp(join(tmpdir(), 'zpole-browser-'));
  const options = [
    '--headless',
    ...OFFLINE,
    // Chromium's sandbox refuses root, and many containers; the page is our own.
    '--no-sandbox',
    `--user-data-dir=${profile}`,
  ];
  try {
    const run = promisify(execFile)(browser, [...options, '--dump-dom', pathToFileURL(file).href], {
      timeout: 90_000,
      maxBuffer: 64e6,
    });
    return (await run).stdout;
  } finally {
    await rm(profile, { recursive: true, force: true, maxRetries: 5 });
  }
}

/** Headless Chromium under Playwright. No host name resolves. */
export async function launchBrowser() {
  const { chromium } = await import('playwright-core');
  return chromium.launch({ executablePath: browser, args: OFFLINE });
}
