import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { extractText, getDocumentProxy } from "unpdf";
import { beamSheet, stationSheet } from "./tables/station-sheets.ts";
import { writeWorkbook } from "./tables/workbook.ts";

export async function pdfText(bytes) {
  const { text } = await extractText(await getDocumentProxy(new Uint8Array(bytes)));
  return text.join(" ").replace(/\s+/g, " ");
}

export const zipText = (bytes) =>
  Object.values(unzipSync(bytes))
    .map((part) => strFromU8(part))
    .join("\n");

export function withPart(workbook, path, change) {
  const parts = unzipSync(workbook);
  return zipSync({ ...parts, [path]: strToU8(change(strFromU8(parts[path] ?? new Uint8Array()))) });
}

/** A station workbook in which some of the Station sheet's rows are written another way, or (null) left out. */
export function workbookWith(station, rowsByTitle) {
  const sheet = stationSheet(station);
  const rows = sheet.rows.flatMap((row) => {
    const change = rowsByTitle[row[1]];
    if (change === undefined) return [row];
    return change === null ? [] : [Array.isArray(change) ? [row[0], ...change] : [row[0], row[1], change]];
  });
  return writeWorkbook([{ ...sheet, rows }, beamSheet(station.beams)]);
}

/** Node decodes code pages but does not encode them, so this turns the decoder's table round. */
export function inCodePage(text, page) {
  const decoder = new TextDecoder(page);
  const wanted = new Map([...text].map((letter) => [letter, undefined]));
  for (let code = 0; code < 0xffff && [...wanted.values()].includes(undefined); code += 1) {
    const bytes = code < 0x100 ? [code] : [code >> 8, code & 0xff];
    const letter = decoder.decode(Uint8Array.from(bytes));
    if (wanted.has(letter) && !wanted.get(letter)) wanted.set(letter, bytes);
  }
  return Uint8Array.from([...text].flatMap((letter) => wanted.get(letter)));
}
