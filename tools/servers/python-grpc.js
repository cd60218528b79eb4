// A gRPC peer in another language, which knows nothing of Callweave.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

/** Debian's modules are for this interpreter, whichever one comes first on the PATH. */
const PYTHON = '/usr/bin/python3';
const FIND_GRPC = 'import importlib.util, sys; sys.exit(not importlib.util.find_spec("grpc"))';

export const pythonGrpc = {
  missingPackages: () =>
    spawnSync(PYTHON, ['-I', '-c', FIND_GRPC]).status === 0 ? [] : ['python3-grpcio'],
  ports: 1,
  plan: (_dir, [port]) => ({
    address: { url: `grpc://127.0.0.1:${port}` },
    steps: [
      {
        file: PYTHON,
        args: ['-I', join(import.meta.dirname, 'python-grpc.py'), String(port)],
        ready: /listening/,
      },
    ],
  }),
};
