import { readFileSync } from 'node:fs';
import {
  InputError,
  coverage as measure,
  formatCount,
  formatShare,
  printable,
  protoMethods,
  type CallGraph,
  type CoverageOptions,
  type CoverageRow,
} from '@callweave/analyzer/internal';
import { Option } from 'commander';
import { limitOption, type LimitFlag } from '../options.js';
import { countColumn, errorsColumn } from '../render/columns.js';
import { jsonArray } from '../render/json.js';
import { leftOut, table } from '../render/table.js';
import { nameLabel } from '../render/text.js';
import type { Report, Selected } from '../report.js';

const SHOWN = 100;

const CAUSES: Record<string, string> = {
  ENOENT: 'no such file',
  EISDIR: 'it is a folder. Give --proto once for each file',
  EACCES: 'permission denied',
};

type Declared = NonNullable<CoverageOptions['declared']>;

interface Flags extends LimitFlag {
  proto?: Declared;
  uncalled?: true;
}

function readProto(path: string, earlier: Declared = []): Declared {
  if (path === '') throw new InputError('--proto needs the name of a file');
  try {
    const bytes = readFileSync(path);
    const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)];
    return [...earlier, ...protoMethods(new TextDecoder(encoding).decode(bytes))];
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new InputError(`${path}: ${CAUSES[code] ?? message}`);
  }
}

function compute(graph: CallGraph, { proto, selection }: Selected<Flags>): CoverageRow[] {
  const rows = measure(graph, { declared: proto, selection });
  if (rows.length > 0) return rows;
  throw new InputError(
    'no method or route is declared. Trace a gRPC, Express or Fastify server, or give --proto FILE with a service in it',
  );
}

function listed(rows: CoverageRow[], { uncalled }: Flags): CoverageRow[] {
  return uncalled ? rows.filter(({ count }) => count === 0) : rows;
}

export const coverage: Report<Flags> = {
  name: 'coverage',
  description: 'list the declared gRPC methods and routes, those never called first',
  examples: ['coverage', 'coverage --proto shop.proto --uncalled'],
  load: { allowNoCalls: true },
  options: () => [
    new Option('--proto <file>', 'adds the methods of a .proto file; repeatable').argParser(
      readProto,
    ),
    new Option('--uncalled', 'only those that were never called'),
    limitOption('rows', SHOWN),
  ],

  json: (graph, flags) => jsonArray(listed(compute(graph, flags), flags).slice(0, flags.limit)),

  *text(graph, flags, paint) {
    const declared = compute(graph, flags);
    const called = declared.filter(({ count }) => count > 0).length;
    const share = formatShare(called, declared.length);
    yield `Called: ${formatCount(called)} of ${formatCount(declared.length)} declared (${share})`;
    const all = listed(declared, flags);
    const rows = all.slice(0, flags.limit ?? SHOWN);
    const noteOf = ({ count, inferred }: CoverageRow): string =>
      count === 0 ? paint('yellow', 'never called') : inferred ? 'mount path inferred' : '';
    yield* table<CoverageRow>(
      [
        {
          title: 'SERVICE',
          cell: ({ service }) => paint('cyan', printable(service ?? '')),
        },
        { title: 'TRANSPORT', cell: ({ transport }) => printable(transport) },
        { title: 'NAME', cell: ({ name }) => nameLabel(name) },
        countColumn('CALLS', (row) => row.count),
        errorsColumn(paint),
        { title: 'NOTES', cell: noteOf },
      ],
      rows,
      paint,
    );
    yield* leftOut(rows.length, all.length, 'row', paint);
  },
};
