import { formatCount } from '@callweave/analyzer/internal';
import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';

export interface Column<Row> {
  title: string;
  cell: (row: Row) => ComponentChildren;
  /** The default is a figure, set right. */
  kind?: 'name' | 'chart' | 'text';
  sorted?: 'ascending' | 'descending' | undefined;
  onSort?: () => void;
}

interface Props<Row> {
  label: string;
  columns: (Column<Row> | false)[];
  rows: Row[];
  /** How many rows there are, if `rows` are only the first. */
  total?: number;
  first?: number;
  isSelected?: (row: Row) => boolean;
}

export function Table<Row>({ label, rows, total, first = 10, ...props }: Props<Row>): VNode {
  const [limit, setLimit] = useState(first);
  const columns = props.columns.filter((column) => column !== false);
  const shown = rows.filter((row, i) => i < limit || (i < 200 && props.isSelected?.(row)));
  const hidden = (total ?? rows.length) - shown.length;
  return (
    <div class="table">
      <table aria-label={label}>
        <thead>
          <tr>
            {columns.map(({ title, kind = 'figure', sorted, onSort }) => (
              <th scope="col" class={`is-${kind}`} aria-sort={sorted}>
                {onSort ? <button onClick={onSort}>{title}</button> : title}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {shown.map((row) => (
            <tr class={props.isSelected?.(row) ? 'selected' : ''}>
              {columns.map(({ cell, kind = 'figure' }) => (
                <td class={`is-${kind}`}>{cell(row)}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {hidden > 0 && (
        <p class="hint">
          {formatCount(hidden)} more not shown.{' '}
          {shown.length < rows.length && (
            <button onClick={() => setLimit(limit + 100)}>Show more</button>
          )}
        </p>
      )}
    </div>
  );
}
