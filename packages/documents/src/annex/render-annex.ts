import type { AnnexFormat } from "../formats.ts";
import { annexGeoJson } from "../gis/geojson.ts";
import { kmlOf } from "../gis/kml.ts";
import { typeset } from "../pdf/typeset.ts";
import { jsonFile, MEDIA_TYPES, type RenderedFile, textFile } from "../rendered-file.ts";
import { annexDocument } from "./annex-document.ts";
import { annexJson } from "./annex-json.ts";
import { annexWorkbook } from "./annex-workbook.ts";
import type { AnnexContent } from "./content.ts";

/** The same content gives the same bytes. A PDF holds the thread for seconds, so a server renders it in a job. */
export async function renderAnnex(content: AnnexContent, format: AnnexFormat): Promise<RenderedFile> {
  switch (format) {
    case "pdf":
      return { bytes: await typeset(annexDocument(content)), mediaType: MEDIA_TYPES.pdf };
    case "xlsx":
      return { bytes: await annexWorkbook(content), mediaType: MEDIA_TYPES.xlsx };
    case "json":
      return jsonFile(annexJson(content));
    case "geojson":
      return textFile(`${JSON.stringify(annexGeoJson(content))}\n`, "geojson");
    case "kml":
      return textFile(kmlOf(content.station.name, annexGeoJson(content)), "kml");
  }
}
