// Between the `baggage` header, which is what the tracer carries, and the API's object.
import { readBaggage } from '@callweave/core/internal';
import type { Baggage, BaggageEntry, Context } from '@opentelemetry/api';
import type { Api } from './api.js';

/** Baggage that the app leaves alone goes on as the text that it came as. */
const headers = new WeakMap<Baggage, string>();

export function withBaggage(api: Api, context: Context, text: unknown): Context {
  const header = readBaggage(text);
  if (header === '') return context;
  const entries = header.split(',').map((member): [string, BaggageEntry] => {
    const [, key, value, properties] = /^([^=]*)=([^;]*);?(.*)$/.exec(member)!;
    const metadata = properties && { metadata: api.baggageEntryMetadataFromString(properties) };
    return [decode(key!), { value: decode(value!), ...metadata }];
  });
  const baggage = api.propagation.createBaggage(Object.fromEntries(entries));
  headers.set(baggage, header);
  return api.propagation.setBaggage(context, baggage);
}

/** Empty for none. It is within the standard's limits. */
export function baggageHeader(api: Api, context: Context): string {
  const baggage = api.propagation.getBaggage(context);
  if (baggage === undefined) return '';
  let header = headers.get(baggage);
  if (header === undefined) {
    const members = baggage.getAllEntries().map(([key, { value, metadata }]) => {
      return `${encode(key)}=${encode(value)}${metadata ? `;${metadata.toString()}` : ''}`;
    });
    headers.set(baggage, (header = readBaggage(members.join(','))));
  }
  return header;
}

/** Going through bytes mends lone surrogates, at which `encodeURIComponent` throws. */
function encode(text: string): string {
  return encodeURIComponent(Buffer.from(String(text)).toString());
}

/** Bytes that are not UTF-8 become U+FFFD, as the standard asks. */
function decode(text: string): string {
  return text.replace(/(?:%[\da-f]{2})+/gi, (run) =>
    Buffer.from(run.replaceAll('%', ''), 'hex').toString(),
  );
}
