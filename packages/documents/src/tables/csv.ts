import { stringify } from "csv-stringify/sync";
import { type RenderedFile, textFile } from "../rendered-file.ts";

/** A spreadsheet runs a cell that starts like this as a formula. Apostrophes count, so that the guard can be undone. */
const LIKE_A_FORMULA = /^'*(?:\s*[=+\-@＝＋－＠]|[\t\r\n])/;
const PLAIN_NUMBER = /^-\d+(?:\.\d+)?(?:e[+-]?\d+)?$/;

export function withoutFormulaGuard(text: string): string {
  return text.startsWith("'") && LIKE_A_FORMULA.test(text) ? text.slice(1) : text;
}

/** RFC 4180 text, with the byte-order mark that makes Excel read it as UTF-8. No cell can run as a formula. */
export function writeCsv(rows: readonly (readonly string[])[]): string {
  const guarded = rows.map((row) =>
    row.map((text) => (LIKE_A_FORMULA.test(text) && !PLAIN_NUMBER.test(text) ? `'${text}` : text)),
  );
  // A spreadsheet set to semicolons or tabs would split an unquoted cell there, and could run its second half.
  return `\ufeff${stringify(guarded, { record_delimiter: "\r\n", quoted_match: /[;\t\r\n|]/ })}`;
}

export function csvFile(rows: readonly (readonly string[])[]): RenderedFile {
  return textFile(writeCsv(rows), "csv");
}
