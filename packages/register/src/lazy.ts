// Most apps need neither of these packages, and should not wait for them at start-up.
/* eslint-disable @typescript-eslint/no-require-imports */
import type * as Bridges from '@callweave/bridges';
import type * as Messaging from '@callweave/messaging';

export const bridges = (): typeof Bridges => require('@callweave/bridges') as typeof Bridges;

export const messaging = (): typeof Messaging =>
  require('@callweave/messaging') as typeof Messaging;
