// Recorded text reaches these only as parameters. docs/neo4j.md draws the graph that they build.

export const SCHEMA = [
  ...['Service', 'Function', 'Transaction', 'Call'].map(
    (label) => `CREATE CONSTRAINT callweave_${label.toLowerCase()}_key IF NOT EXISTS
      FOR (n:${label}) REQUIRE n.key IS UNIQUE`,
  ),
  'CREATE INDEX callweave_call_id IF NOT EXISTS FOR (n:Call) ON (n.id)',
  'CREATE INDEX callweave_call_chain IF NOT EXISTS FOR (n:Call) ON (n.chain)',
  'CREATE INDEX callweave_transaction_chain IF NOT EXISTS FOR (n:Transaction) ON (n.chain)',
];

const MERGE_FUNCTIONS = `
  UNWIND $rows AS each
  WITH DISTINCT each.functionKey AS key, each.serviceKey AS serviceKey,
    each.service AS service, each.fields.name AS name
  MERGE (s:Service {key: serviceKey})
  ON CREATE SET s.name = service
  MERGE (f:Function {key: key})
  ON CREATE SET f.service = service, f.name = name
  MERGE (s)-[:OFFERS]->(f)`;

/*
 * A capture that has grown since the last export can change a call's name, cause or transaction.
 * So a node's own edges are replaced where they differ, and not only added.
 */
const MERGE_TRANSACTIONS = `
  UNWIND $rows AS row
  MERGE (t:Transaction {key: row.key})
  SET t += row.fields`;

const MERGE_CALLS = `
  UNWIND $rows AS row
  MERGE (c:Call {key: row.key})
  SET c += row.fields`;

/** Makes `pattern`, between the row's node `n` and `other`, the only edge of its kind. */
function link(label: string, pattern: string, otherLabel: string, otherKey: string): string {
  return `
    UNWIND $rows AS row
    MATCH (n:${label} {key: row.key})
    CALL {
      WITH n, row
      MATCH ${pattern.replace('[', '[old').replace('other', 'was')}
      WHERE row.${otherKey} IS NULL OR was.key <> row.${otherKey}
      DELETE old
    }
    MATCH (other:${otherLabel} {key: row.${otherKey}})
    MERGE ${pattern}`;
}

/** A call whose callee had not been seen went by its stub's id. */
const DELETE_REPLACED = ['Call', 'Transaction'].map(
  (label) => `
    UNWIND $rows AS row
    MATCH (n:${label} {key: row.stubKey})
    WHERE n.service IS NULL
    DETACH DELETE n`,
);

/** A call that had not ended was a derived transaction until it did. */
const DELETE_JOINED = `
  UNWIND $rows AS row
  MATCH (t:Transaction {key: row.key})
  WHERE row.key <> row.transactionKey
  DETACH DELETE t`;

export const WRITE_TRANSACTIONS = [
  MERGE_TRANSACTIONS,
  link('Transaction', '(n)-[:DERIVED_FROM]->(other)', 'Transaction', 'originKey'),
];

export const WRITE_CALLS = [
  ...DELETE_REPLACED,
  DELETE_JOINED,
  MERGE_FUNCTIONS,
  MERGE_CALLS,
  link('Call', '(n)<-[:CALLED]-(other)', 'Call', 'parentKey'),
  link('Call', '(n)-[:RAN]->(other)', 'Function', 'functionKey'),
  link('Call', '(n)-[:PART_OF]->(other)', 'Transaction', 'transactionKey'),
];

/** What stood in for a callee or a name, once every call on it has found the real one. */
export const DELETE_STAND_INS = `
  MATCH (s:Service)-[:OFFERS]->(f:Function)
  WHERE (s.name STARTS WITH '(untraced' OR f.name = '(unknown)') AND NOT EXISTS { (f)<-[:RAN]-() }
  DETACH DELETE f
  WITH DISTINCT s
  WHERE NOT EXISTS { (s)--() }
  DELETE s`;
