// Makes docs/summary.png: runs dist/ on examples/legacy, and renders the job summary with GitHub's
// styles. It needs Chrome or Chromium, on PATH or named by the variable CHROME_BIN. It also saves
// the summary's layout, so that a test fails when the picture is out of date.

import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { marked } from 'marked';
import { remove, ROOT, scratch } from '../__tests__/support/fixtures.js';
import { which } from '../__tests__/support/machine.js';
import { prepareFixtures } from '../__tests__/support/prepare.js';
import { layoutOf, PICTURED, summaryOfExample } from '../__tests__/support/summary.js';

const PICTURE = path.join(ROOT, 'docs', 'summary.png');
const WIDTH = 820;

function findBrowser() {
  const names = ['chromium', 'chromium-browser', 'google-chrome', 'chrome'];
  const browser = process.env.CHROME_BIN ?? names.map(which).find(Boolean);
  if (browser && fs.existsSync(browser)) return browser;
  console.error('Install Chrome or Chromium, or set CHROME_BIN to the path of one.');
  process.exit(2);
}

/** The summary as a page, whose title tells its height. */
function pageOf(summary) {
  const styles = import.meta.resolve('github-markdown-css/github-markdown-light.css');
  return `<!doctype html>
    <meta charset="utf-8">
    <link rel="stylesheet" href="${styles}">
    <style>
      body { margin: 0 }
      .markdown-body { padding: 16px; font-size: 14px; border: 1px solid #d1d9e0; border-radius: 6px }
    </style>
    <body onload="document.title = document.body.offsetHeight">
    <article class="markdown-body">${marked(summary)}</article>`;
}

function takePicture(browser, html) {
  const dir = scratch();
  const page = path.join(dir, 'summary.html');
  fs.writeFileSync(page, html);
  const flags = [
    ...['--headless', '--hide-scrollbars', '--host-resolver-rules=MAP * ~NOTFOUND'],
    ...['--force-device-scale-factor=2', `--user-data-dir=${dir}`],
    // Chrome does not start as root with its sandbox.
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
  ];
  const open = (height, action) =>
    execFileSync(
      browser,
      [...flags, `--window-size=${WIDTH},${height}`, action, pathToFileURL(page).href],
      { encoding: 'utf8', stdio: 'pipe' },
    );
  const [, height] = /<title>(\d+)</.exec(open(WIDTH, '--dump-dom'));
  open(height, `--screenshot=${PICTURE}`);
}

const browser = findBrowser();
const fixtures = prepareFixtures();
process.env.TEST_FIXTURES = JSON.stringify(fixtures);
try {
  const summary = await summaryOfExample();
  takePicture(browser, pageOf(summary));
  fs.writeFileSync(PICTURED, layoutOf(summary));
  console.log(`Wrote ${path.relative('.', PICTURE)}`);
} finally {
  remove(fixtures.scratch);
}
