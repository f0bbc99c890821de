import { InputError } from "@haps/core";
import { zipSync } from "fflate";
import readWorkbook from "read-excel-file/universal";
import type { Cell, Sheet } from "../tables/sheet.ts";
import { refuseInput } from "../typed-values/faults.ts";
import { READING_LIMITS } from "../typed-values/limits.ts";
import { unpackXmlParts } from "./unpack-workbook.ts";

const EPOCH_1900_MS = Date.UTC(1899, 11, 30);
const EPOCH_1904_MS = Date.UTC(1904, 0, 1);

const FORMULA_WITHOUT_VALUE =
  /<((?:\w+:)?)c\s([^<>]{0,200})><\1f\b[^<>]{0,200}(?:\/>|>[^<]*<\/\1f>)(<\1v ?\/>|<\1v><\/\1v>)?<\/\1c>/g;

/**
 * The library reads an error cell, and a formula that was never calculated, as empty. An empty tolerance is zero,
 * so both become text, which is then refused like any other that is not a number.
 */
function withErrorsAsText(xml: string): string {
  return xml
    .replace(/(<(?:\w+:)?c\s[^<>]{0,200}?\bt=["'])e(["'])/g, "$1str$2")
    .replace(FORMULA_WITHOUT_VALUE, (cell, prefix: string, attributes: string, emptyValue?: string) => {
      if (emptyValue && /\bt=["']str["']/.test(attributes)) return cell;
      const address = /\br=["']\w+["']/.exec(attributes)?.[0];
      return `<${prefix}c ${address} t="str"><${prefix}v>#NOT CALCULATED</${prefix}v></${prefix}c>`;
    });
}

/** Formatting that runs to the end of a sheet holds no data, and must not count toward its size. */
function withoutEmptyCells(xml: string): string {
  return xml.replace(/<(?:\w+:)?c\s[^<>]{0,200}\/>/g, "").replace(/<((?:\w+:)?row)\s[^<>]{0,400}(?:\/>|><\/\1>)/g, "");
}

/** The library fills the whole rectangle out to the farthest cell, so that is what a sheet costs. */
function extentOf(xml: string): { rows: number; columns: number } {
  let [rows, columns, rowTags] = [0, 1, 0];
  for (const [, tag, attributes = ""] of xml.matchAll(/<(?:[^\s<>:]+:)?(row|c)\b([^<]*)/g)) {
    if (tag === "row") rowTags += 1;
    for (const [, address = ""] of attributes.matchAll(/(?<!xmlns:|\w)r\s*=\s*["']([^"']*)/g)) {
      const [, letters = "", digits] = /^([A-Z]{0,3})(\d{1,7})$/.exec(address) ?? [];
      if (!digits) throw new RangeError("A cell has no valid address");
      rows = Math.max(rows, Number(digits));
      columns = Math.max(
        columns,
        [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0),
      );
    }
  }
  return { rows: Math.max(rows, rowTags), columns };
}

/** A sheet that the workbook lists many times would be read as many times. */
function refuseRepeatedSheets(xml: string): void {
  const references =
    xml.match(/(?<=<(?:\w{1,20}:)?sheet\s[^<>]{0,400}:id=["'])[^"']+|(?<=Target=["'][^"']{0,40})worksheets\/[^"']+/g) ??
    [];
  if (new Set(references).size < references.length) throw new RangeError("A sheet is listed twice");
}

async function readSheets(bytes: Uint8Array): Promise<Sheet[]> {
  const parts: Record<string, Uint8Array> = {};
  const size = { rows: 0, cells: 0 };
  let dateEpochMs = EPOCH_1900_MS;
  for (const [path, content] of await unpackXmlParts(bytes)) {
    parts[path] = content;
    if (/^xl\/(_rels\/)?workbook\.xml/.test(path)) {
      refuseRepeatedSheets(content.toString());
      if (/date1904=["'](1|true)/.test(content.toString())) dateEpochMs = EPOCH_1904_MS;
    }
    if (!content.includes("sheetData")) continue;
    const xml = withErrorsAsText(withoutEmptyCells(content.toString()));
    if (/<(?:[^\s<>:]+:)?sheetData\b/.test(xml)) {
      const { rows, columns } = extentOf(xml);
      size.rows += rows;
      size.cells += rows * columns;
    }
    if (size.rows > READING_LIMITS.tableRows)
      refuseInput(`The workbook has more than ${READING_LIMITS.tableRows} rows`);
    if (size.cells > READING_LIMITS.tableCells) {
      refuseInput(`The workbook spans more than ${READING_LIMITS.tableCells} cells; delete any far-off ones`);
    }
    parts[path] = Buffer.from(xml);
  }
  if (!parts["xl/workbook.xml"]) refuseInput("The file is a zip archive, but not an Excel workbook; save it as .xlsx");
  const sheets = await readWorkbook(zipSync(parts, { level: 0 }).buffer);
  if (sheets.some(({ data }) => !Array.isArray(data))) throw new RangeError("A sheet is listed but missing");
  // The library's types name the Date constructor where they mean a date.
  return sheets.map(({ sheet, data }) => ({ name: sheet, rows: data as unknown as Cell[][], dateEpochMs }));
}

export async function readWorkbookSheets(bytes: Uint8Array): Promise<Sheet[]> {
  try {
    return await readSheets(bytes);
  } catch (error) {
    if (error instanceof InputError) throw error;
    return refuseInput("The workbook is damaged; open it in a spreadsheet program and save it again as .xlsx");
  }
}
