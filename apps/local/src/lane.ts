import type { JobMessage } from "@haps/service";

/** One queue of the one-machine host. Administrations take turns, and each has one job under way at most. */
export class Lane {
  readonly #waiting = new Map<string, Map<string, JobMessage>>();
  readonly #busy = new Set<string>();
  readonly #width: number;
  readonly #handle: (message: JobMessage) => Promise<void>;

  /** `handle` must not reject. */
  constructor(width: number, handle: (message: JobMessage) => Promise<void>) {
    this.#width = width;
    this.#handle = handle;
  }

  add(message: JobMessage): void {
    const { administration, jobId } = message;
    this.#waiting.set(administration, (this.#waiting.get(administration) ?? new Map()).set(jobId, message));
    this.#advance();
  }

  clear(): void {
    this.#waiting.clear();
  }

  #advance(): void {
    for (const [administration, messages] of [...this.#waiting]) {
      const [message] = messages.values();
      if (!message || this.#busy.size >= this.#width || this.#busy.has(administration)) continue;
      messages.delete(message.jobId);
      this.#busy.add(administration);
      void this.#handle(message).finally(() => {
        this.#busy.delete(administration);
        // To the back of the line.
        this.#waiting.delete(administration);
        if (messages.size > 0) this.#waiting.set(administration, messages);
        this.#advance();
      });
    }
  }
}
