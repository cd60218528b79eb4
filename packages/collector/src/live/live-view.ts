import { open, readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { GraphLoader, type CallGraph } from '@callweave/analyzer/internal';
import { FILE_EXTENSION, encodeBlock, idToHex, type Block } from '@callweave/records/internal';
import { createViewer } from '@callweave/viewer';
import { scanBlocks } from '../blocks.js';
import type { Context } from '../context.js';
import { OWN_FOLDER, unlessMissing } from '../disk.js';
import type { Route } from '../server/routes.js';

const BASE = '/view';
/** How much of the newest records the page shows. */
const WINDOW_BYTES = 8e6;
/** After loading a graph, the thread rests this many times as long before it loads the next. */
const REST = 4;

interface LogFile {
  path: string;
  size: number;
  mtimeMs: number;
}

/** The viewer reads the end of the logs, so it costs nothing while no page is open. */
export function viewRoutes({ dir }: Context): Route[] {
  let shown: { version: string; graph: CallGraph } | undefined;
  let loading: Promise<CallGraph> | undefined;
  let restUntilMs = 0;

  async function refresh(): Promise<CallGraph> {
    const startMs = Date.now();
    if (shown && startMs < restUntilMs) return shown.graph;
    const files = await newestFiles(dir);
    const version = JSON.stringify(files);
    if (shown?.version !== version) shown = { version, graph: graphOf(await readEnds(files)) };
    restUntilMs = Date.now() + REST * (Date.now() - startMs);
    return shown.graph;
  }

  const viewer = createViewer({
    graph: () => (loading ??= refresh().finally(() => (loading = undefined))),
    live: true,
    base: BASE,
    title: 'collector',
    // The server has judged the Host header already.
    hosts: () => true,
  });
  const handle: Route['handle'] = ({ request, response }) =>
    new Promise((resolve) => {
      response.on('close', resolve);
      viewer(request, response);
    });
  const redirect: Route['handle'] = ({ response }) =>
    void response.writeHead(307, { location: `${BASE}/` }).end();
  return [
    { method: 'GET', path: '/', access: 'none', handle: redirect },
    ...['', '/', '/api/:question'].map((path): Route => ({
      method: 'GET',
      path: BASE + path,
      access: 'admin',
      handle,
    })),
  ];
}

/** Newest first, as many as fill the window. */
async function newestFiles(dir: string): Promise<LogFile[]> {
  const files: LogFile[] = [];
  for (const log of await readdir(dir, { withFileTypes: true })) {
    if (!log.isDirectory() || log.name === OWN_FOLDER) continue;
    for (const name of (await readdir(join(dir, log.name)).catch(unlessMissing)) ?? []) {
      if (!name.endsWith(FILE_EXTENSION)) continue;
      const path = join(dir, log.name, name);
      const stats = await stat(path).catch(unlessMissing);
      if (stats) files.push({ path, size: stats.size, mtimeMs: stats.mtimeMs });
    }
  }
  let room = WINDOW_BYTES;
  return files
    .sort((a, b) => b.mtimeMs - a.mtimeMs)
    .filter(({ size }) => (room -= size) + size > 0);
}

async function readEnds(files: LogFile[]): Promise<Block[]> {
  let blocks: Block[] = [];
  let room = WINDOW_BYTES;
  for (const { path, size } of files) {
    const file = await open(path).catch(unlessMissing);
    if (!file) continue;
    const length = Math.min(size, room);
    const bytes = Buffer.alloc(length);
    await file.read(bytes, 0, length, size - length).finally(() => file.close());
    blocks = blocks.concat(scanBlocks(path, bytes).blocks.map(({ block }) => block));
    room -= length;
  }
  return blocks;
}

/** Blocks from before the window are not lost, so each actor's are numbered from 0 again. */
function graphOf(blocks: Block[]): CallGraph {
  const idOf = ({ actor }: Block): string => idToHex(actor.hi, actor.lo);
  const firsts = new Map<string, number>();
  for (const block of blocks) {
    firsts.set(idOf(block), Math.min(block.sequence, firsts.get(idOf(block)) ?? Infinity));
  }
  const loader = new GraphLoader();
  loader.addBlocks(
    'the logs',
    blocks.map((block) =>
      encodeBlock({ ...block, sequence: block.sequence - firsts.get(idOf(block))! }),
    ),
  );
  return loader.finish();
}
