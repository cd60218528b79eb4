// Chromium, for the viewer's tests, its benchmark and its screenshot.
import { createRequire } from 'node:module';
import { findChromium } from './servers/chromium.js';
import { installCommand } from './servers/start.js';

const { chromium } = createRequire(new URL('../test/', import.meta.url))('playwright-core');

export function launchBrowser() {
  const executablePath = findChromium();
  if (!executablePath)
    throw new Error(`Chromium is not installed. Run: ${installCommand('chromium')}`);
  // It can reach nothing but this machine, whatever its own background services try.
  const args = ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1', '--no-proxy-server'];
  // With no GPU to hand, it would imitate one, at several times the CPU of drawing plainly.
  return chromium.launch({ executablePath, args: [...args, '--disable-gpu'] });
}
