import { status } from '@grpc/grpc-js';
import { serve } from '../rpc.js';

const products = new Map([
  ['card', { pixels: 48, sides: 2, cents: 900 }],
  ['poster', { pixels: 576, sides: 1, cents: 2400 }],
]);

serve('Catalog', {
  find({ request: { id } }, reply) {
    if (products.has(id)) reply(null, { id, ...products.get(id) });
    else reply({ code: status.NOT_FOUND, details: `no product ${id}` });
  },
});
