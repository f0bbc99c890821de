/** Also for another administration's record, whose existence is its own business. */
export class NotFound extends Error {
  constructor(what: string) {
    super(`There is no such ${what}.`);
    this.name = "NotFound";
  }
}

export class NotPermitted extends Error {
  readonly field: string | undefined;

  constructor(message: string, field?: string) {
    super(message);
    this.name = "NotPermitted";
    this.field = field;
  }
}

/** The step is stale, or the record's state does not allow it. */
export class IllegalStep extends Error {
  constructor(message: string) {
    super(message);
    this.name = "IllegalStep";
  }
}
