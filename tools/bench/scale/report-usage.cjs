// Preloaded into a measured process. Its parent reads descriptor 3.
const { writeSync } = require('node:fs');

process.on('exit', () => writeSync(3, JSON.stringify(process.resourceUsage())));
