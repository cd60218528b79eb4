// Recorded text reaches these only as parameters. docs/neo4j.md describes the graph that they build.
import type { Keys } from './neo4j-keys.js';
import { TABLES, type Table } from './tables.js';

export interface NodeRow {
  key: string;
  /** In the order of the table's columns. */
  values: unknown[];
}

export interface TransactionRow extends NodeRow {
  originKey: string | null;
}

export interface CallRow extends NodeRow {
  stubKey: string | null;
  parentKey: string | null;
  transactionKey: string;
  function: Keys;
}

export interface Statement<Row> {
  cypher: string;
  /** Its `$rows`: no more of a batch than it needs, since each statement sends them anew. */
  rowsOf(batch: Row[]): unknown[];
}

/** What one batch of nodes takes, in this order. */
export interface Writing<Row> {
  prepare: Statement<Row>[];
  /** Returns the keys of the nodes that were there before. */
  merge: Statement<Row>;
  /** A node that has just been made has no edges to look for, so these are much the quicker. */
  linkNew: Statement<Row>[];
  linkOld: Statement<Row>[];
}

export const SCHEMA = [
  ...['Service', 'Function', 'Transaction', 'Call'].map(
    (label) => `CREATE CONSTRAINT callweave_${label.toLowerCase()}_key IF NOT EXISTS
      FOR (n:${label}) REQUIRE n.key IS UNIQUE`,
  ),
  'CREATE INDEX callweave_call_id IF NOT EXISTS FOR (n:Call) ON (n.id)',
  'CREATE INDEX callweave_call_chain IF NOT EXISTS FOR (n:Call) ON (n.chain)',
  'CREATE INDEX callweave_transaction_chain IF NOT EXISTS FOR (n:Transaction) ON (n.chain)',
];

const MERGE_FUNCTIONS: Statement<CallRow> = {
  cypher: `
    UNWIND $rows AS row
    MERGE (s:Service {key: row.serviceKey})
    ON CREATE SET s.name = row.service
    MERGE (f:Function {key: row.key})
    ON CREATE SET f.service = row.service, f.name = row.name
    MERGE (s)-[:OFFERS]->(f)`,
  rowsOf: (batch) => [...new Set(batch.map((row) => row.function))],
};

/** A row is a list: as a map, its names would take longer to send than its values. */
function merge(label: string, { columns }: Table): Statement<NodeRow> {
  return {
    cypher: `
      UNWIND $rows AS row
      MERGE (n:${label} {key: row[0]})
      WITH n, row, n.id IS NOT NULL AS old
      SET n += {${columns.map(({ name }, at) => `${name}: row[${at + 1}]`).join(', ')}}
      WITH row WHERE old
      RETURN row[0]`,
    rowsOf: (batch) => batch.map(({ key, values }) => [key, ...values]),
  };
}

/**
 * Makes `pattern`, between the row's node `n` and `other`, the only edge of its kind. A capture
 * that has grown since the last export can change a call's name, cause or transaction.
 */
function link<Row extends NodeRow>(
  label: string,
  pattern: string,
  otherLabel: string,
  otherKey: (row: Row) => string | null,
): Statement<Row> {
  return {
    cypher: `
      UNWIND $rows AS row
      MATCH (n:${label} {key: row[0]})
      CALL {
        WITH n, row
        MATCH ${pattern.replace('[', '[old').replace('other', 'was')}
        WHERE row[1] IS NULL OR was.key <> row[1]
        DELETE old
      }
      MATCH (other:${otherLabel} {key: row[1]})
      USING INDEX other:${otherLabel}(key)
      MERGE ${pattern}`,
    rowsOf: (batch) => batch.map((row) => [row.key, otherKey(row)]),
  };
}

/** A call whose callee had not been seen went by its stub's id. */
const DELETE_REPLACED = ['Call', 'Transaction'].map((label): Statement<CallRow> => ({
  cypher: `UNWIND $rows AS key MATCH (n:${label} {key: key}) WHERE n.service IS NULL DETACH DELETE n`,
  rowsOf: (batch) => batch.flatMap(({ stubKey }) => stubKey ?? []),
}));

/** A call that had not ended was a derived transaction until it did. */
const DELETE_JOINED: Statement<CallRow> = {
  cypher: 'UNWIND $rows AS key MATCH (t:Transaction {key: key}) DETACH DELETE t',
  rowsOf: (batch) =>
    batch.flatMap(({ key, transactionKey }) => (key === transactionKey ? [] : key)),
};

const LINK_NEW_TRANSACTIONS: Statement<TransactionRow> = {
  cypher: `
    UNWIND $rows AS row
    MATCH (n:Transaction {key: row[0]})
    MATCH (origin:Transaction {key: row[1]})
    CREATE (n)-[:DERIVED_FROM]->(origin)`,
  rowsOf: (batch) => batch.flatMap(({ key, originKey }) => (originKey ? [[key, originKey]] : [])),
};

/** The parent comes last, since a call may have none. */
const LINK_NEW_CALLS: Statement<CallRow> = {
  cypher: `
    UNWIND $rows AS row
    MATCH (n:Call {key: row[0]})
    MATCH (f:Function {key: row[1]})
    MATCH (t:Transaction {key: row[2]})
    OPTIONAL MATCH (parent:Call {key: row[3]})
    CREATE (t)<-[:PART_OF]-(n)-[:RAN]->(f)
    WITH n, parent WHERE parent IS NOT NULL
    CREATE (parent)-[:CALLED]->(n)`,
  rowsOf: (batch) =>
    batch.map((row) => [row.key, row.function.key, row.transactionKey, row.parentKey]),
};

export const WRITE_TRANSACTIONS: Writing<TransactionRow> = {
  prepare: [],
  merge: merge('Transaction', TABLES.transactions),
  linkNew: [LINK_NEW_TRANSACTIONS],
  linkOld: [
    link('Transaction', '(n)-[:DERIVED_FROM]->(other)', 'Transaction', (row) => row.originKey),
  ],
};

export const WRITE_CALLS: Writing<CallRow> = {
  prepare: [...DELETE_REPLACED, DELETE_JOINED, MERGE_FUNCTIONS],
  merge: merge('Call', TABLES.calls),
  linkNew: [LINK_NEW_CALLS],
  linkOld: [
    link('Call', '(n)<-[:CALLED]-(other)', 'Call', (row) => row.parentKey),
    link('Call', '(n)-[:RAN]->(other)', 'Function', (row) => row.function.key),
    link('Call', '(n)-[:PART_OF]->(other)', 'Transaction', (row) => row.transactionKey),
  ],
};

/** What stood in for a callee or a name, once every call on it has found the real one. */
export const DELETE_STAND_INS = `
  MATCH (s:Service)-[:OFFERS]->(f:Function)
  WHERE (s.name STARTS WITH '(untraced' OR f.name = '(unknown)') AND NOT EXISTS { (f)<-[:RAN]-() }
  DETACH DELETE f
  WITH DISTINCT s
  WHERE NOT EXISTS { (s)--() }
  DELETE s`;
