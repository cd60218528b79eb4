import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { findProgram } from './debian.js';

/** The script on the PATH would switch to the system's account and data folder. */
const SERVER = '/usr/lib/rabbitmq/bin/rabbitmq-server';

export const rabbitmq = {
  missingPackages: () => (existsSync(SERVER) ? [] : ['rabbitmq-server']),
  ports: 3,
  plan(dir, [port, epmdPort, distributionPort]) {
    function file(name, text) {
      writeFileSync(join(dir, name), text);
      return join(dir, name);
    }
    const env = {
      // Erlang keeps its cookie in the home folder.
      HOME: dir,
      ERL_EPMD_ADDRESS: '127.0.0.1',
      ERL_EPMD_PORT: String(epmdPort),
      ERL_AFLAGS: '-start_epmd false -kernel inet_dist_use_interface {127,0,0,1}',
      ERL_MAX_PORTS: '4096',
      RABBITMQ_NODENAME: `callweave-${port}@localhost`,
      RABBITMQ_DIST_PORT: String(distributionPort),
      RABBITMQ_SERVER_ERL_ARGS:
        '+S 1:1 +SDcpu 1:1 +SDio 1 +P 32768 +sbwt none +sbwtdcpu none +sbwtdio none',
      RABBITMQ_CONF_ENV_FILE: file('rabbitmq-env.conf', ''),
      RABBITMQ_CONFIG_FILE: file('rabbitmq.conf', `listeners.tcp.1 = 127.0.0.1:${port}\n`),
      RABBITMQ_ADVANCED_CONFIG_FILE: file('advanced.config', '[].\n'),
      RABBITMQ_ENABLED_PLUGINS_FILE: file('enabled_plugins', '[].\n'),
      RABBITMQ_MNESIA_BASE: join(dir, 'data'),
      RABBITMQ_LOG_BASE: join(dir, 'log'),
      RABBITMQ_LOGS: '-',
    };
    return {
      address: { url: `amqp://guest:guest@127.0.0.1:${port}` },
      steps: [
        { file: findProgram('epmd'), args: ['-d', '-d'], env, ready: /entering the main select/ },
        { file: SERVER, args: [], env, ready: /Server startup complete/ },
      ],
    };
  },
};
