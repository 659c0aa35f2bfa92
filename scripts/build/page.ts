// The page that `zpole app` writes: one HTML file with its script, its style, its data and its licences.
import { createHash } from 'node:crypto';

import { build, type Metafile } from 'esbuild';
import { escapeMarkup } from '../../src/report/plain.js';
import { VERSION } from '../../src/support/version.js';
import { pageCatalogue } from './catalogue.js';
import { licenceNotices } from './notices.js';

/** A resonance, so that the browser asks for no icon. */
const ICON = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16"><path d="M1 14c5 0 4-12 7-12s2 9 7 10" fill="none" stroke="#0068a5" stroke-width="2"/></svg>`;

/** The browser runs this one script, and refuses every request. */
function policyFor(script: string): string {
  const hash = createHash('sha256').update(script).digest('base64');
  const allowed = `script-src 'sha256-${hash}'; worker-src blob:; style-src 'unsafe-inline'; img-src data:`;
  return `default-src 'none'; base-uri 'none'; form-action 'none'; ${allowed}`;
}

export async function page(): Promise<{ html: string; metafile: Metafile }> {
  const { outputFiles, metafile } = await build({
    entryPoints: ['src/app/main.tsx'],
    bundle: true,
    format: 'iife',
    target: 'es2023',
    minify: true,
    lineLimit: 500,
    legalComments: 'none',
    define: { PAGE_CATALOGUE: JSON.stringify(await pageCatalogue()) },
    metafile: true,
    write: false,
  });
  const script = outputFiles[0].text;
  // esbuild escapes "</script". A "<script" after a "<!--" would hide the element's end too.
  if (/<script/i.test(script)) throw new Error('The page\'s script holds "<script", and cannot stand inside HTML.');
  const style = await build({ entryPoints: ['src/app/styles/index.css'], bundle: true, minify: true, write: false });
  const licences = licenceNotices([metafile]).split('\n').map(escapeMarkup).join('\n');
  const html = `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${policyFor(script)}">
<title>zpole</title>
<link rel="icon" href="data:image/svg+xml,${encodeURIComponent(ICON)}">
<style>${style.outputFiles[0].text}</style>
</head>
<body>
<div id="app"></div>
<noscript>This page fits in the browser, and needs JavaScript.</noscript>
<footer><details><summary>zpole ${VERSION}, with the physics of ZFITTER 6.21. Licences of the code in this page</summary><pre>${licences}</pre></details></footer>
<script>${script}</script>
</body>
</html>
`;
  return { html, metafile };
}
