// The filters that every verb over calls takes.
import {
  checkFilter,
  selectCalls,
  type CallGraph,
  type Selection,
} from '@callweave/analyzer/internal';
import { Option } from 'commander';
import { warn, type Io } from './io.js';
import { repeated } from './options.js';

export interface SelectionFlags {
  where?: string;
  since?: string;
  until?: string;
  chain?: string[];
}

/** Each is checked as it is parsed, so that a slip shows before a long load. */
export function selectionOptions(): Option[] {
  const time = (text: string): string => {
    checkFilter({ since: text });
    return text;
  };
  return [
    new Option(
      '--where <expression>',
      `only the calls that pass this CEL test, such as 'status == "error"'; repeatable`,
    ).argParser((where: string, earlier?: string) => {
      checkFilter({ where });
      // A line break ends any comment.
      return earlier === undefined ? where : `(${earlier}\n) && (${where}\n)`;
    }),
    new Option(
      '--since <time>',
      "only the calls that begin then or later: a date, +10s after the capture's start, or 5m before its end",
    ).argParser(time),
    new Option('--until <time>', 'only the calls that begin before then').argParser(time),
    new Option('--chain <id>', 'only the chain whose id begins with this; repeatable').argParser(
      repeated,
    ),
  ].map((option) => option.helpGroup('Filters:'));
}

/** Applies the flags of `selectionOptions`, and warns if they leave nothing. */
export function selectFrom(graph: CallGraph, flags: SelectionFlags, io: Io): Selection {
  const selection = selectCalls(graph, flags);
  const warnings = [...selection.warnings];
  if (selection.size === 0 && graph.size > 0) warnings.push('no call passes the filters');
  for (const warning of warnings) warn(io, warning);
  return selection;
}
