import type { Settings } from './options.js';

/** The tracer's end of the heartbeats that a shipping sink sends to its collector. */
export interface ControlChannel {
  /** The tracer's own, which differ from the sink's where the app has made the sink. */
  settings: Pick<Settings, 'service' | 'host' | 'enabled'>;
  /** Gives what each heartbeat says of the tracer's side. It must fit JSON. */
  status?: () => unknown;
  /** Takes the settings in each answer, unchecked and perhaps undefined. True if they were new. */
  onControl?: (settings: unknown) => boolean;
}
