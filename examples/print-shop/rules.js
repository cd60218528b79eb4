// How the shop should behave. The first two rules catch the bugs that are planted in it.
// Usage: npx callweave check .callweave/print-shop --rules examples/print-shop/rules.js
import { calls, events } from 'callweave/analyzer';

const orders = calls('POST /orders/*');
const charges = calls('shop.Billing/Charge');
const till = (mark) => events({ name: 'till.update', mark });

export default {
  'an order asks the catalog at most twice': orders.callsAtMost(2, 'shop.Catalog/Find'),

  'one charge at a time updates the till': till('start')
    .until(till('end'), { by: 'order', groupBy: 'service' })
    .neverOverlap(),

  'looking at a product charges nothing': calls('GET /products/*').neverCalls(charges),

  'mail goes out only after a payment': calls('order-placed')
    .starts()
    .notPrecededBy(charges.where({ status: 'ok' }).ends(), { by: 'chain' })
    .never(),

  'every notice reaches the mailer': calls('order-placed').consumed(),

  'a card is cheap': calls('POST /orders/cards').inclusiveCpu({ p50: '250ms' }),
};
