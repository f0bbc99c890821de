// A row here says that an event may have been appended and not yet acted on. It is written before the event.
import { type Head, headOf, type LoggedEvent } from "@haps/consultation";
import type { Table } from "./table.ts";

export interface OutboxEntry extends Head {
  readonly at: string;
}

const PARTITION = "outbox";
const keyOf = ({ stream, sequence, hash }: Head): string => `${stream}#${String(sequence).padStart(9, "0")}#${hash}`;

export class Outbox {
  readonly #records: Table;

  constructor(records: Table) {
    this.#records = records;
  }

  add(event: LoggedEvent): Promise<void> {
    const value: OutboxEntry = { ...headOf(event), at: event.at };
    return this.#records.put({ partition: PARTITION, key: keyOf(event), value });
  }

  /** Only once the slot holds this event, acted on, or another event. Never on age: a slow put may still land. */
  clear(entry: Head): Promise<void> {
    return this.#records.delete(PARTITION, keyOf(entry));
  }

  async *entries(): AsyncGenerator<OutboxEntry> {
    for await (const { value } of this.#records.all<OutboxEntry>(PARTITION)) yield value;
  }
}
