// The servers that are one program from one Debian package.
import { writeFileSync } from 'node:fs';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { findProgram } from './debian.js';

function fromDebian(name, scheme, ready, argsFor) {
  return {
    missingPackages: () => (findProgram(name) ? [] : [name]),
    ports: 1,
    plan: (dir, [port]) => ({
      address: { url: `${scheme}://127.0.0.1:${port}` },
      steps: [{ file: findProgram(name), args: argsFor(dir, String(port)), ready }],
    }),
  };
}

export const redis = fromDebian('redis-server', 'redis', /Ready to accept/, (dir, port) => {
  return ['--bind', '127.0.0.1', '--port', port, '--dir', dir, '--save', ''];
});

export const nats = fromDebian('nats-server', 'nats', /Server is ready/, (dir, port) => {
  return ['--addr', '127.0.0.1', '--port', port, '--jetstream', '--store_dir', dir];
});

export const mosquitto = fromDebian('mosquitto', 'mqtt', /version \S+ running/, (dir, port) => {
  const config = join(dir, 'mosquitto.conf');
  const lines = [`listener ${port} 127.0.0.1`, 'allow_anonymous true', 'set_tcp_nodelay true'];
  writeFileSync(config, [...lines, `user ${userInfo().username}`, ''].join('\n'));
  return ['-c', config];
});

/** It scrapes what a test lists in `targets.json`, with the token in `admin-token`. */
export const prometheus = fromDebian('prometheus', 'http', /Server is ready/, (dir, port) => {
  const config = join(dir, 'prometheus.yml');
  const job = {
    job_name: 'callweave',
    scrape_interval: '1s',
    authorization: { credentials_file: 'admin-token' },
    file_sd_configs: [{ files: ['targets.json'], refresh_interval: '1s' }],
  };
  writeFileSync(config, JSON.stringify({ scrape_configs: [job] }));
  return [
    `--config.file=${config}`,
    `--web.listen-address=127.0.0.1:${port}`,
    `--storage.tsdb.path=${join(dir, 'data')}`,
  ];
});
