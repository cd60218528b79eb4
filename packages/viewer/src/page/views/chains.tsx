import { formatCount, formatTime, plural, shortId } from '@callweave/analyzer/internal';
import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { ChainList, ChainQuery, ChainRow, ChainSort } from '../../answers.js';
import { CHAINS_ON_PAGE, CHAIN_SORTS } from '../../chain-pages.js';
import { labelOf, type ViewProps } from '../capture.js';
import { Card, Empty, Errors, Link, Loaded, Meter, Name, Pager } from '../parts.js';
import { NO_CHAIN, go, hrefOf } from '../place.js';
import { useAnswer } from '../source.js';
import { Table, type Column } from '../table.js';
import { Waterfall } from './waterfall.js';

export function chainQuery({ place, capture }: ViewProps): ChainQuery {
  const { where, service, name, page } = place;
  const sort =
    CHAIN_SORTS.find((key) => key === place.sort) ?? (capture.hasCpu ? 'cpuUs' : 'durationUs');
  return { where, service, name, page, sort, order: place.order === 'asc' ? 'asc' : 'desc' };
}

export function NoChains(): VNode {
  return (
    <Empty title="No chain matches">
      A chain is listed if one of its calls passes the filter, and one is in the selection.{' '}
      <Link to={{ where: undefined, service: undefined, name: undefined }}>Clear both</Link>.
    </Empty>
  );
}

function Rows({ list, ...props }: ViewProps & { list: ChainList }): VNode {
  const { rows, total, offset } = list;
  const { sort, order } = chainQuery(props);
  const sortable = (key: ChainSort, column: Column<ChainRow>): Column<ChainRow> => ({
    ...column,
    sorted: key !== sort ? undefined : order === 'asc' ? 'ascending' : 'descending',
    onSort: () =>
      go({ sort: key, order: key === sort && order === 'desc' ? 'asc' : 'desc', page: undefined }),
  });
  const meter = (key: 'durationUs' | 'cpuUs', title: string): Column<ChainRow> => {
    const mostUs = Math.max(...rows.map((row) => row[key] ?? 0));
    return sortable(key, {
      title,
      cell: (row) => <Meter us={row[key]} of={mostUs} service={row.service} />,
    });
  };
  const open = (row: ChainRow): VNode => (
    <a class="plain" href={hrefOf({ ...NO_CHAIN, chain: row.id })}>
      <Name code={row} />
    </a>
  );
  if (total === 0) return <NoChains />;
  return (
    <>
      <p class="hint" role="status">
        {plural(total, 'chain')}
        {props.place.service !== undefined &&
          ` through ${labelOf({ service: '', ...props.place })}`}
      </p>
      <Table
        label="Chains"
        rows={rows}
        first={CHAINS_ON_PAGE}
        columns={[
          {
            title: 'Chain',
            kind: 'text',
            cell: ({ id }) => <Link to={{ ...NO_CHAIN, chain: id }}>{shortId(id)}</Link>,
          },
          sortable('name', { title: 'Entry point', kind: 'name', cell: open }),
          sortable('startUs', {
            title: 'Start (UTC)',
            cell: ({ startUs }) =>
              startUs === null ? '-' : formatTime(startUs).replace(/[TZ]/g, ' '),
          }),
          sortable('calls', { title: 'Calls', cell: (row) => formatCount(row.calls) }),
          sortable('errors', { title: 'Errors', cell: (row) => <Errors count={row.errors} /> }),
          meter('durationUs', 'Duration'),
          props.capture.hasCpu && meter('cpuUs', 'CPU'),
        ]}
      />
      <Pager
        noun="Chains"
        offset={offset}
        size={CHAINS_ON_PAGE}
        total={total}
        to={(page) => ({ page })}
      />
    </>
  );
}

function List(props: ViewProps): VNode {
  const { where = '' } = props.place;
  const [typed, setTyped] = useState(where);
  useEffect(() => setTyped(where), [where]);
  const asked = useAnswer('chains', chainQuery(props));
  const submit = (event: Event): void => {
    event.preventDefault();
    go({ where: typed.trim() || undefined, page: undefined });
  };
  return (
    <Card
      title="Chains"
      hint="A chain is all the calls with one root cause. Open one to see its waterfall."
    >
      <form class="toolbar" onSubmit={submit}>
        <input
          type="search"
          class="expression"
          aria-label="Filter in CEL"
          placeholder='Filter in CEL, such as status == "error" || durationUs > 100000'
          spellcheck={false}
          value={typed}
          onInput={(event) => setTyped(event.currentTarget.value)}
        />
        <button>Filter</button>
      </form>
      {asked.value?.warnings.map((warning) => (
        <p class="notice bad">{warning}</p>
      ))}
      <Loaded asked={asked}>{(list) => <Rows list={list} {...props} />}</Loaded>
    </Card>
  );
}

function Opened({ id, ...props }: ViewProps & { id: string }): VNode {
  return (
    <Loaded asked={useAnswer('chain', { chain: id })}>
      {(chain) => <Waterfall key={id} chain={chain} {...props} />}
    </Loaded>
  );
}

export function ChainsView(props: ViewProps): VNode {
  const { chain } = props.place;
  return chain === undefined ? <List {...props} /> : <Opened id={chain} {...props} />;
}
