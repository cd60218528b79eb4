// Where an export goes. It is settled before the inputs are read, so that a slip shows at once.
import { InputError } from '@callweave/analyzer';
import { EXPORT_FORMATS, type ExportFormat, type TableName } from '@callweave/interchange/internal';
import type { Io } from '../io.js';

export interface TargetFlags {
  out?: string;
  endpoint?: string;
  table?: TableName;
}

export type Target =
  | { kind: 'stdout'; format: ExportFormat }
  | { kind: 'file'; format: ExportFormat; path: string }
  | { kind: 'otlp'; url: string; encoding: 'json' | 'protobuf' }
  | { kind: 'neo4j'; url: string };

export function chooseTarget(format: ExportFormat | 'neo4j', flags: TargetFlags, io: Io): Target {
  const { out, table } = flags;
  const url = flags.endpoint ?? (/^[a-z][a-z+]+:\/\//i.test(out ?? '') ? out : undefined);
  if (out === '' || url === '')
    throw new InputError(`--${url === '' ? 'endpoint' : 'out'} is empty`);
  if (table && (format === 'neo4j' || !EXPORT_FORMATS[format].tabular)) {
    throw new InputError(`--table is for csv and parquet, not for ${format}`);
  }
  if (format === 'neo4j') {
    const address = url ?? (out === undefined ? io.env.NEO4J_URI?.trim() : undefined);
    if (address) return { kind: 'neo4j', url: address };
    throw new InputError(
      'export neo4j writes to a server. Name it with --endpoint neo4j://HOST:PORT, or in NEO4J_URI.',
    );
  }
  if (url !== undefined) {
    if (!format.startsWith('otlp')) {
      throw new InputError(`${format} goes to a file. Only OTLP and neo4j go to an endpoint.`);
    }
    return { kind: 'otlp', url, encoding: format === 'otlp-protobuf' ? 'protobuf' : 'json' };
  }
  if (out !== undefined && out !== '-') return { kind: 'file', format, path: out };
  if (EXPORT_FORMATS[format].binary && io.stdout.isTTY) {
    throw new InputError(`${format} is binary. Name a file with --out, or use a pipe.`);
  }
  return { kind: 'stdout', format };
}
