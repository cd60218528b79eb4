import { createRequire } from 'node:module';
import type { Declaration } from '@callweave/records';
import type * as Protobuf from 'protobufjs';
import { InputError } from './input-error.js';

/**
 * The gRPC methods that the text of a `.proto` file declares. Only names are needed, so its
 * imports are not read. Throws an `InputError`, which names the line, for text that is not one.
 */
export function protoMethods(text: string): Declaration[] {
  // Loaded on first use, since it takes as long as the rest of the command's start-up.
  const protobuf = createRequire(import.meta.filename)('protobufjs') as typeof Protobuf;
  let root: Protobuf.Root;
  try {
    ({ root } = protobuf.parse(text.replace(/^\uFEFF/, ''), { keepCase: true }));
  } catch (error) {
    throw new InputError(`not a valid .proto file: ${(error as Error).message}`);
  }
  const scopes: Protobuf.ReflectionObject[] = [root];
  for (const scope of scopes) {
    if (scope instanceof protobuf.Namespace) scopes.push(...scope.nestedArray);
  }
  return scopes
    .filter((scope) => scope instanceof protobuf.Service)
    .flatMap(({ fullName, methodsArray }) =>
      methodsArray.map(({ name }) => ({ transport: 'grpc', name: `${fullName.slice(1)}/${name}` })),
    );
}
