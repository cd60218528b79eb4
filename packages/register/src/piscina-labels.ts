// The link rides beside the task in piscina's own messages, so tasks and results stay as they are.
import type { MessagePort } from 'node:worker_threads';
import type { MessageHeaders } from '@callweave/messaging';
import { patch } from './patch.js';

export const TASK = { transport: 'task' };

export interface Label {
  name?: string;
  headers: MessageHeaders | undefined;
}

export interface Message {
  taskId: number;
  error?: unknown;
  callweave?: Label | undefined;
}

export function labelPosts(
  port: MessagePort,
  label: (message: Message) => Label | undefined,
): void {
  patch(port, 'postMessage', (post) => (message, ...rest) => {
    return post.call(
      port,
      { ...(message as Message), callweave: label(message as Message) },
      ...rest,
    );
  });
}
