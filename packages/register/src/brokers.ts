import type { Installer } from './patch.js';

export const installers: Installer[] = [];
