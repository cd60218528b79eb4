// Remakes docs/images/viewer.png from the report that `npm start` wrote.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root } from './freshness.js';
import { launchBrowser } from './viewer-browser.js';

const report = join(root, '.callweave/print-shop.html');
const path = join(root, 'docs/images/viewer.png');
if (!existsSync(report)) {
  console.error(`${report} is missing. Run: npm start`);
  process.exit(2);
}

const browser = await launchBrowser();
try {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  await page.goto(pathToFileURL(report).href);
  const { y, height } = await page.locator('.pair').boundingBox();
  await page.screenshot({
    path,
    fullPage: true,
    clip: { x: 0, y: 0, width: 1280, height: y + height + 12 },
  });
  console.log(path);
} finally {
  await browser.close();
}
