// The gateway starts it, and tells it of each order without waiting.
import { gzipSync } from 'node:zlib';
import { openNotifications } from '../notifications.js';

function mail(text) {
  const { order, product, closing } = JSON.parse(text);
  if (closing) setImmediate(process.exit);
  else gzipSync(`Thank you for order ${order}. Your ${product} is on its way.\n`.repeat(200));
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
