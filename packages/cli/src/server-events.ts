import type { Readable } from 'node:stream';

export interface ServerEvent {
  id?: string;
  event: string;
  data: string;
}

/** Reads a collector's event stream, a chunk's worth at a time. Its events have one line of data. */
export async function* serverEvents(stream: Readable): AsyncGenerator<ServerEvent[]> {
  let rest = '';
  for await (const chunk of stream.setEncoding('utf8') as AsyncIterable<string>) {
    const frames = (rest + chunk).split('\n\n');
    rest = frames.pop()!;
    yield frames.flatMap((frame) => {
      const fields: Partial<ServerEvent> = {};
      for (const line of frame.split('\n')) {
        const [, name, value] = /^(id|event|data): ?(.*)$/s.exec(line) ?? [];
        if (name) fields[name as keyof ServerEvent] = value!;
      }
      return fields.event && fields.data ? (fields as ServerEvent) : [];
    });
  }
}
