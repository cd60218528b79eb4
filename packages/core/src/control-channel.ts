/** The tracer's end of the heartbeats that a shipping sink sends to its collector. */
export interface ControlChannel {
  /** Gives what each heartbeat says of the tracer's side. It must fit JSON. */
  status?: () => unknown;
  /** Takes the settings in each answer, changed or not. They are unchecked, and may be undefined. */
  onControl?: (settings: unknown) => void;
}
