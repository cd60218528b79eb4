import { createHash } from 'node:crypto';
import { connect, serve } from '../rpc.js';

const renderer = connect('Renderer');

async function renderSide(pixels) {
  const hash = createHash('sha256');
  for await (const band of renderer.render({ pixels })) hash.update(band.pixels);
  return hash.digest('hex').slice(0, 8);
}

serve('Layout', {
  compose({ request: { pixels, sides } }, reply) {
    Promise.all(Array.from({ length: sides }, () => renderSide(pixels))).then(
      (checksums) => reply(null, { checksum: checksums.join('-') }),
      reply,
    );
  },
});
