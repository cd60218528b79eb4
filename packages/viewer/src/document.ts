import { createHash } from 'node:crypto';

/** Put in by tools/build.js, from page/. */
declare const PAGE_SCRIPT: string;
declare const PAGE_STYLE: string;

export interface PageDocument {
  html: string;
  policy: string;
}

const hashOf = (text: string): string =>
  `'sha256-${createHash('sha256').update(text).digest('base64')}'`;

/** No recorded text is ever part of the markup: a report's data is base64, and a server's is fetched. */
export function pageDocument(mode: 'served' | 'live' | 'static', base64 = ''): PageDocument {
  const [script, style] = [PAGE_SCRIPT, PAGE_STYLE];
  const policy = [
    "default-src 'none'",
    `script-src ${hashOf(script)}`,
    `style-src ${hashOf(style)}`,
    `connect-src ${mode === 'static' ? "'none'" : "'self'"}`,
    'img-src data:',
    "base-uri 'none'",
    "form-action 'none'",
    "require-trusted-types-for 'script'",
  ].join('; ');
  const html = `<!doctype html>
<html lang="en" data-mode="${mode}">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Callweave</title>
<link rel="icon" href="data:,">
<style>${style}</style>
</head>
<body>
<noscript>This page needs JavaScript.</noscript>
<div id="app"></div>
<script type="application/octet-stream" id="snapshot">${base64}</script>
<script>${script}</script>
</body>
</html>
`;
  return { html, policy };
}
