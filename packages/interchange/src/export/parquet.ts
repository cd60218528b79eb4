import { createReadStream } from 'node:fs';
import { join } from 'node:path';
import { Database } from './database.js';
import type { Job } from './job.js';
import type { TableName } from './tables.js';

export async function* toParquet(job: Job, table: TableName): AsyncGenerator<Uint8Array> {
  const database = await Database.open(job);
  try {
    await database.load(table);
    const path = join(database.scratch.dir, 'table.parquet');
    await database.run(`COPY ${table} TO $1 (FORMAT parquet, COMPRESSION snappy)`, [path]);
    yield* createReadStream(path, { highWaterMark: 1 << 20 }) as AsyncIterable<Buffer>;
  } finally {
    database.close();
  }
}
