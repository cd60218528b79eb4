import { expect, test } from 'vitest';
import { describeWithServer } from '../support/servers.js';
import { newTopic } from './conformance.js';
import { runApp } from './run-app.js';

/** Of each server's two channels, the first has headers and the second has none. */
for (const [name, channels] of Object.entries({
  mosquitto: ['v5', 'v4'],
  redis: ['stream', 'channel'],
})) {
  describeWithServer(name, `register with ${name}`, (server) => {
    test.each([
      ['an ES module', 'clients-imported.js', '', 2],
      [
        'CommonJS, the oldest versions and envelopes',
        'clients-required.cjs',
        'other, *.v4, *.channel',
        1,
      ],
      ['explicit wrappers as well', 'clients-wrapped.js', '', 1],
    ])('%s', async (_, file, CALLWEAVE_ENVELOPE, headerlessCalls) => {
      const topic = newTopic();
      const options = { register: '--import', env: { CALLWEAVE_ENVELOPE } };
      const { lines, calls } = await runApp([file, server.url, topic], options);
      expect(lines).toEqual(['hello', 'hello']);
      const [linked, headerless] = channels.map((channel) =>
        calls.filter((call) => call.name === `${topic}.${channel}`),
      );
      expect(linked).toMatchObject([{ status: 'ok', probes: expect.arrayContaining([1, 2, 3]) }]);
      // Without an envelope, the send and the delivery cannot be joined.
      expect(headerless).toHaveLength(headerlessCalls);
      expect(headerless.flatMap(({ probes }) => probes)).toEqual(expect.arrayContaining([1, 2, 3]));
    });
  });
}
