import { pbkdf2Sync } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { status } from '@grpc/grpc-js';
import { createTracer } from 'callweave';
import { serve } from '../rpc.js';

const tillUpdate = createTracer().event('till.update');
let tillCents = 0;

serve('Billing', {
  // Slow but cheap: most of its time goes on waiting for the bank.
  async charge({ request: { order, cents } }, reply) {
    // A planted race, for rules.js to catch: other charges change the till during the wait.
    const before = tillCents;
    tillUpdate.start({ order, tillCents });
    await sleep(20);
    const refused = order % 37 === 0;
    tillCents = before + (refused ? 0 : cents);
    tillUpdate.end({ order, tillCents });
    if (refused) return reply({ code: status.UNAVAILABLE, details: 'the bank is busy' });
    const signature = pbkdf2Sync(`${order}:${cents}`, 'print-shop', 1000, 16, 'sha256');
    reply(null, { signature: signature.toString('hex') });
  },
});
