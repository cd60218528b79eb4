import { toggle, type OptionTable, type ValueType } from './value-types.js';

/** An array, or text with commas. */
export type List = string | readonly string[];

export interface BoundarySettings {
  /** Routes, gRPC methods and topics not to record, such as `/health`. `CALLWEAVE_IGNORE`. */
  ignore?: List | undefined;
  /** The hosts that get our headers, such as `*.internal`. `CALLWEAVE_PROPAGATE_TO`, else all. */
  propagateTo?: List | undefined;
  /** Drops incoming headers, on all network transports or on those listed. `CALLWEAVE_DISTRUST`. */
  distrust?: boolean | List | undefined;
}

export function entriesOf(list: List): string[] {
  return (typeof list === 'string' ? list.split(',') : list).flatMap((entry) => entry.trim() || []);
}

function listOf(expected: string, entry: RegExp): ValueType<List> {
  const isList = (value: unknown): value is List =>
    [value].flat().every((part) => typeof part === 'string');
  return {
    expected,
    parse: (text) => text,
    accepts: (value): value is List =>
      isList(value) && entriesOf(value).every((e) => entry.test(e)),
  };
}

const calls = listOf('a list such as /health,GET /static/*', /^(?!\w+:\/\/)(?:[\w*-]+ +)?[^\s?]+$/);
/** `name`, `*.name` or `[::1]`, each with or without a port, or the path of a socket. */
const hosts = listOf(
  'a list of hosts such as *.internal,localhost:8080',
  /^(?:(?:[\w.*-]+|\[[\da-f:.*]+\])(?::(?:\d+|\*))?|\/.*)$/i,
);
const transports = listOf('', /^(?:http|grpc|kafka|amqp|nats|mqtt|redis)$/i);

export const BOUNDARY_OPTIONS: OptionTable<BoundarySettings> = {
  ignore: { type: calls, fallback: '', late: true },
  propagateTo: {
    type: { ...hosts, strictest: { value: [], effect: 'No host gets the headers.' } },
    fallback: '*',
    late: true,
  },
  distrust: {
    type: {
      expected: 'true, false or a list of transports such as http,grpc',
      parse: (text) => toggle.parse(text) ?? text,
      accepts: (value) => toggle.accepts(value) || transports.accepts(value),
      strictest: { value: true, effect: 'All incoming headers are dropped.' },
    },
    fallback: false,
    late: true,
  },
};
