import { findProgram } from './debian.js';

export const findChromium = () => findProgram('chromium');

/** The viewer's browser. It has no `plan`: playwright-core starts it, and talks to it by a pipe. */
export const chromium = {
  missingPackages: () => (findChromium() ? [] : ['chromium']),
};
