import type { EventContent, Mark, Schema } from '@callweave/records/internal';
import { currentCall } from '../context.js';
import { receiveFrom } from '../half.js';
import type { SkeletonHalf } from '../skeleton.js';
import type { EventInstrument, EventOptions, Fields } from './api.js';
import { toContent, writeEvent } from './event-writing.js';
import { Member } from './member.js';
import type { Registry } from './registry.js';
import { createCheck, describeSchema } from './schema.js';

export type EventDeclaration = EventOptions & { schema?: Schema | undefined };

export class EventMember extends Member implements EventInstrument {
  readonly #schema: Schema | undefined;
  readonly #check: ReturnType<typeof createCheck> | undefined;
  readonly #when: EventOptions['when'];
  readonly #onChange: boolean | readonly string[];
  #last: EventContent | undefined;

  constructor(registry: Registry, name: string, { schema, when, onChange }: EventDeclaration = {}) {
    super(registry, name, 'event');
    if (when !== undefined && typeof when !== 'function') {
      throw new TypeError(`The event ${name} needs a function for when.`);
    }
    if (onChange !== undefined && typeof onChange !== 'boolean' && !Array.isArray(onChange)) {
      throw new TypeError(`The event ${name} needs true or a list of fields for onChange.`);
    }
    this.shape = schema ? describeSchema(name, schema) : 'no schema';
    this.#schema = schema && { ...schema };
    this.#check = schema && createCheck(schema);
    this.#when = when;
    this.#onChange = onChange ?? false;
  }

  record(fields?: Fields): void {
    if (this.enabled) this.#record(null, fields);
  }

  start(fields?: Fields): void {
    if (this.enabled) this.#record('start', fields);
  }

  middle(fields?: Fields): void {
    if (this.enabled) this.#record('middle', fields);
  }

  end(fields?: Fields): void {
    if (this.enabled) this.#record('end', fields);
  }

  writeProgress(): void {
    const { writer, timeUs } = this.registry.recorder;
    if (this.#schema) writer.schema(timeUs, this.name, this.#schema);
  }

  #record(mark: Mark | null, fields: Fields | undefined): void {
    const call = currentCall();
    if (call?.tick === 0 || !this.#passes(fields)) return;
    const { recorder } = this.registry;
    recorder.guard(() => this.#write(toContent(recorder, this.name, mark, fields), call));
  }

  /** The condition is the app's own code, so the call pays for it. */
  #passes(fields: Fields = {}): boolean {
    try {
      return this.#when === undefined || this.#when(fields);
    } catch (error) {
      const cause = new Error(`the condition of the event ${this.name} threw`, { cause: error });
      this.registry.recorder.guard(() => this.registry.recorder.fail(cause));
      return false;
    }
  }

  #write(content: EventContent, call: SkeletonHalf | undefined): void {
    if (this.#onChange !== false) {
      if (this.#last !== undefined && this.#repeats(this.#last, content)) return;
      this.#last = content;
    }
    const problem = this.#check?.(content);
    if (problem !== undefined) {
      content.invalid = true;
      this.complain(`${problem}, so it is marked as invalid`);
    }
    if (!this.used) this.writeProgress();
    this.used = true;
    const { recorder } = this.registry;
    writeEvent(recorder, content, call, call?.recorder ?? recorder, receiveFrom(recorder, call));
  }

  #repeats(last: EventContent, next: EventContent): boolean {
    const [before, after] = [new Map(last.fields), new Map(next.fields)];
    const watched = this.#onChange;
    const keys = typeof watched === 'boolean' ? [...before.keys(), ...after.keys()] : watched;
    return last.mark === next.mark && keys.every((k) => Object.is(before.get(k), after.get(k)));
  }
}
