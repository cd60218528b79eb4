// The self-tests of where records go. There is no address by default.
import { formatUs, plural } from '@callweave/analyzer/internal';
import { CollectorPath, type BlocksReply, type KafkaAddress } from '@callweave/records/internal';
import { CollectorClient, type CollectorError } from '../collector-client.js';
import { fail, inconclusive, pass, type Outcome, type SelfTest } from './self-test.js';

/** Without an address, the test can only say so. */
export function collectorTest(url: string | undefined, token: string | undefined): SelfTest {
  const repair =
    'Start `callweave collect`, and check its address, its certificate and any firewall between.';
  async function run(signal: AbortSignal): Promise<Outcome> {
    if (!url)
      return inconclusive('no collector is named', 'Give --collector, or set CALLWEAVE_COLLECTOR.');
    const startMs = performance.now();
    try {
      // An empty delivery passes the same guards as a service's, and stores nothing.
      const client = new CollectorClient(url, token);
      const reply = await client.json<BlocksReply | null>('POST', CollectorPath.Blocks, { signal });
      if (reply?.accepted !== 0) return fail(`${url} does not answer as a collector does`, repair);
    } catch (error) {
      const { status, message } = error as CollectorError;
      if (status === 401 || status === 403) {
        return fail(`${url}: ${message}`, "Set CALLWEAVE_INGEST_TOKEN to the collector's.");
      }
      if (status !== 503 && status !== 507) throw error;
      return fail(`${url}: ${message}`, 'Make room: `callweave logs` shows which log is halted.');
    }
    return pass(`${url} took a delivery in ${formatUs(1000 * (performance.now() - startMs))}`);
  }
  return { name: 'collector', repair, run };
}

export function kafkaTest(address: KafkaAddress): SelfTest {
  const repair = "Check the brokers' addresses, and create the topic. This test has no SASL.";
  async function run(signal: AbortSignal): Promise<Outcome> {
    const { countPartitions } = await import('@callweave/collector/internal');
    const count = await countPartitions(address, signal);
    return pass(`Kafka's topic ${address.topic} has ${plural(count, 'partition')}`);
  }
  return { name: 'collector', repair, run };
}
