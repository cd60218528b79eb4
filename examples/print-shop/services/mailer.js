// The gateway starts it, and tells it of each order without waiting.
import { text } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { openNotifications } from '../notifications.js';

let mailed = 0;
let expected = Infinity;

function endIfDone() {
  if (mailed >= expected) setImmediate(process.exit);
}

function mail(notice) {
  const { order, product } = JSON.parse(notice);
  gzipSync(`Thank you for order ${order}. Your ${product} is on its way.\n`.repeat(200));
  mailed++;
  endIfDone();
}

// Taken now, so that the word to the gateway is no notification.
const tell = process.send.bind(process);
process.on('disconnect', () => process.exit());
try {
  await (await openNotifications(process)).listen(mail);
  tell('ready');
} catch (error) {
  console.error(`The mailer cannot use the broker: ${error.message || error.code}`);
  process.exit(1);
}

// The shop closes.
expected = Number(await text(process.stdin));
endIfDone();
