import { fork } from 'node:child_process';
import { once } from 'node:events';
import { promisify } from 'node:util';
import express from 'express';
import { openNotifications } from '../notifications.js';
import { announce, beforeClosing, connect } from '../rpc.js';

const method = (client, name) => promisify(client[name]).bind(client);
const find = method(connect('Catalog'), 'find');
const charge = method(connect('Billing'), 'charge');
const compose = method(connect('Layout'), 'compose');

const env = { ...process.env, CALLWEAVE_SERVICE: 'mailer' };
const mailer = fork(new URL('mailer.js', import.meta.url), {
  env,
  stdio: ['pipe', 'inherit', 'inherit', 'ipc'],
});
mailer.on('exit', (code) => code === 0 || process.exit(1));
await once(mailer, 'message');
const send = await (await openNotifications(mailer)).sender();
let notices = 0;

function notify(notice) {
  notices++;
  send(JSON.stringify(notice));
}

// A broker may still hold some notices, so the mailer is told how many to wait for.
beforeClosing(() => {
  mailer.stdin.end(String(notices));
  return once(mailer, 'exit');
});

function sell(id) {
  return async (request, response) => {
    const { pixels, sides } = await find({ id });
    // A planted N+1, for rules.js to catch: it asks for the price once for each side.
    let cents = 0;
    for (let side = 0; side < sides; side++) cents += (await find({ id })).cents / sides;
    const [payment, proof] = await Promise.allSettled([
      charge({ order: request.body.order, cents }),
      compose({ pixels, sides }),
    ]);
    const error = payment.reason ?? proof.reason;
    if (error) return response.status(502).json({ error: error.details });
    notify({ order: request.body.order, product: id });
    response.json({ ...payment.value, ...proof.value });
  };
}

const orders = express.Router();
orders.post('/cards', sell('card'));
orders.post('/posters', sell('poster'));

const app = express();
app.use('/orders', express.json(), orders);
app.get('/products/:id', async (request, response) => {
  response.json(await find({ id: request.params.id }));
});

const server = app.listen(0, '127.0.0.1', () => announce(server.address().port));
