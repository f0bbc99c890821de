import { type Fault, fieldPath } from "@haps/core";
import { refuseInput } from "../typed-values/faults.ts";
import { READING_LIMITS } from "../typed-values/limits.ts";
import { quoted } from "../typed-values/typed.ts";

const JSON_TOKEN = /^(?:[,:]|true|false|null|-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?)$/;

interface Level {
  /** Absent in a list. */
  readonly keys?: Set<string>;
  step: string | number;
}

function placeOf(text: string, offset: number): string {
  const before = text.slice(0, offset);
  const lineBreaks = before.length - before.replaceAll("\n", "").length;
  return `line ${lineBreaks + 1}, column ${offset - before.lastIndexOf("\n")}`;
}

function endOfString(text: string, start: number): number {
  let at = start + 1;
  while (at < text.length && text[at] !== '"') at += text[at] === "\\" ? 2 : 1;
  return at + 1;
}

function endOfComment(text: string, start: number): number {
  const closing = text[start + 1] === "*" ? /\*\//g : /(?=[\r\n])|$/g;
  closing.lastIndex = start + 2;
  return closing.test(text) ? closing.lastIndex : refuseInput("opens a comment that never ends", placeOf(text, start));
}

function keyOf(literal: string): string {
  try {
    return String(JSON.parse(literal));
  } catch {
    return literal;
  }
}

/**
 * Finds what JSON.parse would pass over in silence (a repeated key) or pay dearly for (depth and bulk).
 * Blanks out comments and trailing commas, so that every position stays where it was.
 */
function survey(text: string, mostValues: number): { plain: string; repeated: Fault[] } {
  const levels: Level[] = [];
  const repeated: Fault[] = [];
  const blanks: [start: number, end: number][] = [];
  const tokens = /["{}[\],:]|\/[/*]|[^\s"{}[\],:/]+/g;
  let previous = { token: "", start: 0 };
  let values = 0;
  for (let match = tokens.exec(text); match; match = tokens.exec(text)) {
    const [token, start, level] = [match[0], match.index, levels.at(-1)];
    if (/^[,{[/]/.test(token) && ++values > mostValues) {
      refuseInput(`The JSON holds more than ${mostValues} values`);
    }
    if (token.startsWith("/")) {
      tokens.lastIndex = endOfComment(text, start);
      blanks.push([start, tokens.lastIndex]);
      continue;
    }
    if (token === '"') {
      tokens.lastIndex = endOfString(text, start);
      if (level?.keys && (previous.token === "{" || previous.token === ",")) {
        level.step = keyOf(text.slice(start, tokens.lastIndex));
        if (level.keys.has(level.step) && repeated.length <= READING_LIMITS.faultsListed) {
          repeated.push({ field: fieldPath(levels.map(({ step }) => step)), message: "is given twice; keep one" });
        }
        level.keys.add(level.step);
      }
    } else if (token === "{" || token === "[") {
      if (levels.push(token === "{" ? { keys: new Set(), step: "" } : { step: 0 }) > READING_LIMITS.jsonDepth) {
        refuseInput(`is nested more than ${READING_LIMITS.jsonDepth} levels deep`, placeOf(text, start));
      }
    } else if (token === "}" || token === "]") {
      if (previous.token === ",") blanks.push([previous.start, previous.start + 1]);
      levels.pop();
    } else if (token === "," && typeof level?.step === "number") level.step += 1;
    else if (!JSON_TOKEN.test(token)) {
      refuseInput(
        `is not valid JSON: ${quoted(token)} is neither a number nor text in straight quotation marks`,
        placeOf(text, start),
      );
    }
    previous = { token, start };
  }
  blanks.sort(([a], [b]) => a - b);
  const pieces = blanks.map(
    ([start, end], at) => text.slice(blanks[at - 1]?.[1] ?? 0, start) + " ".repeat(end - start),
  );
  return { plain: pieces.join("") + text.slice(blanks.at(-1)?.[1] ?? 0), repeated };
}

/** The value, and a fault for each key that an object repeats. */
export function parseJsonText(
  text: string,
  mostValues: number = READING_LIMITS.jsonValues,
): { value: unknown; repeated: Fault[] } {
  const { plain, repeated } = survey(text, mostValues);
  try {
    return { value: JSON.parse(plain), repeated };
  } catch (error) {
    const reason = error instanceof Error ? error.message : "";
    const [, cause = reason.replace(/\s+/g, " "), offset] = /^(.*?)(?: in JSON)? at position (\d+)/.exec(reason) ?? [];
    const field = offset ? placeOf(text, Number(offset)) : "";
    return refuseInput(`${field ? "is" : "The file is"} not valid JSON: ${cause}`, field);
  }
}
