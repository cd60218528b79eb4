// What the verbs that steer a collector have in common.
import { InputError } from '@callweave/analyzer';
import type { Command } from 'commander';
import { collectorOption, type CollectorFlag } from './collector-client.js';
import { writeLines, type Io } from './io.js';
import { jsonValue } from './render/json.js';
import { table, type Column } from './render/table.js';
import { createPaint } from './render/text.js';

export interface RemoteFlags extends CollectorFlag {
  json?: true;
}

/** `list` is what the verb does alone. */
export function addAction(verb: Command, usage: string, description: string): Command {
  const command = verb
    .command(usage, { isDefault: usage === 'list' })
    .description(description)
    .addOption(collectorOption())
    .option('--json', 'print JSON');
  if (usage !== 'list') return command;
  // A misspelt action would otherwise be refused as an argument of `list`.
  return command.allowExcessArguments().hook('preAction', ({ args: [word] }) => {
    if (word === undefined) return;
    const actions = verb.commands.map((each) => each.name()).join(', ');
    throw new InputError(`${verb.name()} has no action "${word}". It has ${actions}`);
  });
}

export function apiPath(...parts: string[]): string {
  return `/api/v1/${parts.map(encodeURIComponent).join('/')}`;
}

/** `none` is said in place of an empty table. */
export function printRows<Row>(
  io: Io,
  { json }: RemoteFlags,
  columns: Column<Row>[],
  rows: Row | Row[],
  none = '',
): Promise<void> {
  if (json) return writeLines(io.stdout, jsonValue(rows));
  const list = Array.isArray(rows) ? rows : [rows];
  return writeLines(io.stdout, list.length > 0 ? table(columns, list, createPaint(io)) : [none]);
}
