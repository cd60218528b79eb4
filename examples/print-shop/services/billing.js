import { pbkdf2Sync } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { status } from '@grpc/grpc-js';
import { serve } from '../rpc.js';

serve('Billing', {
  // Slow but cheap: most of its time goes on waiting for the bank.
  async charge({ request: { order, cents } }, reply) {
    await sleep(20);
    if (order % 37 === 0) return reply({ code: status.UNAVAILABLE, details: 'the bank is busy' });
    const signature = pbkdf2Sync(`${order}:${cents}`, 'print-shop', 1000, 16, 'sha256');
    reply(null, { signature: signature.toString('hex') });
  },
});
