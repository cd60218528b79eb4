import type { Root } from 'protobufjs';
import { loadOtlpSchema } from '../import/otlp-schema.js';

const MAX_BODY_BYTES = 4 << 20;
const MAX_MESSAGE_CHARS = 300;

/** The answer to a success, and google.rpc.Status, which is the answer to a failure. */
const REPLIES = `
message Success { PartialSuccess partialSuccess = 1; }
message PartialSuccess { int64 rejectedSpans = 1; string errorMessage = 2; }
message Failure { string message = 2; }
`;

interface Fields {
  partialSuccess?: { rejectedSpans?: unknown; errorMessage?: unknown };
  message?: unknown;
}

export interface Reply {
  rejectedSpans: number;
  /** The endpoint's own words. May be empty. */
  message: string;
}

let schema: Promise<Root> | undefined;

/** A proxy may answer anything, so a body that cannot be decoded counts as an empty one. */
export async function readReply(response: Response): Promise<Reply> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
    chunks.push(chunk);
    if ((size += chunk.length) > MAX_BODY_BYTES) break;
  }
  const fields = await decode(response, Buffer.concat(chunks)).catch(() => null);
  const message = response.ok ? fields?.partialSuccess?.errorMessage : fields?.message;
  return {
    rejectedSpans: Math.max(0, Number(fields?.partialSuccess?.rejectedSpans) || 0),
    message: typeof message === 'string' ? message.trim().slice(0, MAX_MESSAGE_CHARS) : '',
  };
}

async function decode({ ok, headers }: Response, body: Buffer): Promise<Fields | null> {
  const contentType = headers.get('content-type') ?? '';
  if (body.length === 0) return null;
  if (contentType.includes('json')) return JSON.parse(body.toString()) as Fields | null;
  if (contentType.startsWith('text/plain')) return { message: body.toString() };
  if (!contentType.includes('protobuf')) return null;
  const type = (await (schema ??= loadOtlpSchema(REPLIES))).lookupType(ok ? 'Success' : 'Failure');
  return type.toObject(type.decode(body), { longs: Number });
}
