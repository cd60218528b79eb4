// Installs the test servers that this machine lacks: those named, or all of them.
import { SERVERS, isInstalled, serverNamed } from './catalog.js';
import { installPackages } from './debian.js';

function install(names) {
  const packages = new Set(names.flatMap((name) => serverNamed(name).missingPackages()));
  if (packages.size > 0) installPackages([...packages]);
  for (const name of names) {
    const server = serverNamed(name);
    if (server.fetched?.() === false) {
      console.error(`servers: fetching ${name} with Maven`);
      server.fetch();
    }
    if (isInstalled(name)) continue;
    throw new Error(`${name} still lacks a usable ${server.missingPackages().join(' and ')}`);
  }
  console.error(`servers: installed: ${names.join(', ')}`);
}

try {
  const names = process.argv.slice(2);
  install(names.length > 0 ? names : Object.keys(SERVERS));
} catch (error) {
  console.error(`servers: ${error.message}`);
  process.exitCode = 1;
}
