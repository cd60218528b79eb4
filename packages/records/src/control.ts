// What heartbeats carry for remote control. docs/control.md describes it to users.

/** Settings for the calls whose name fits `function`. What it leaves out, it does not change. */
export interface ControlSwitch {
  id: number;
  /** `*` stands for any text. */
  function: string;
  /** This and `sample` are asked only of a chain's first call. */
  tracing?: boolean | undefined;
  sample?: number | undefined;
  latency?: boolean | undefined;
  cpu?: boolean | undefined;
  heap?: boolean | undefined;
  payloads?: boolean | undefined;
  /** By subtree. */
  instruments?: Record<string, boolean> | undefined;
}

/** All the switches for one actor, oldest first. Of two that disagree, the later wins. */
export interface ControlSettings {
  /** Differs whenever the switches do. */
  revision: string;
  switches: ControlSwitch[];
}

export interface ControlStatus {
  /** Of the settings in force. */
  revision: string;
  /** The patterns of the calls whose payloads a switch may capture. */
  allowPayloads: string[];
  /** It has a flight recorder, which withholds records on purpose. */
  flight: boolean;
}
