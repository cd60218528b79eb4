import { inspect } from 'node:util';
import type { OpenTelemetryApi } from '@callweave/bridges';
import { toggle, type Tracer } from '@callweave/core/internal';
import { bridges } from './lazy.js';
import { whenLoaded } from './patch.js';

/** `register` traces these libraries itself, and their calls must be recorded once. */
const COVERED = ['http', 'undici', 'grpc', 'kafkajs', 'amqplib'].map(
  (library) => `@opentelemetry/instrumentation-${library}`,
);

/** Being the provider shuts out an SDK that starts later, so it is never the default. */
function chosenMode(): 'beside' | 'provider' | 'off' {
  const setting = process.env.CALLWEAVE_OPENTELEMETRY?.trim() ?? '';
  if (/^provider$/i.test(setting)) return 'provider';
  if (toggle.parse(setting) === false) return 'off';
  if (!/^(|beside)$/i.test(setting)) {
    process.emitWarning(
      `CALLWEAVE_OPENTELEMETRY must be beside, provider or off, so ${inspect(setting)} is ignored.`,
      'CallweaveWarning',
    );
  }
  return 'beside';
}

export function bridgeOpenTelemetry(tracer: Tracer): void {
  const mode = chosenMode();
  if (mode === 'off') return;
  whenLoaded(tracer, '@opentelemetry/api/build/src/index.js', (exports) => {
    const api = exports as unknown as OpenTelemetryApi;
    if (mode === 'provider') bridges().provideOpenTelemetry(tracer, api, { ignore: COVERED });
    else bridges().joinOpenTelemetry(tracer, api);
  });
}
