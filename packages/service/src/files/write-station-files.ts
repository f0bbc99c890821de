import { type FileAnswer, TEMPLATES } from "@haps/api";
import { beamTemplate, stationTemplate, writeStation } from "@haps/documents/tables";
import { found, readFiling, stationOf } from "../read-streams.ts";
import type { Answer, Call } from "../use-case.ts";

const TEMPLATE_WRITERS: Readonly<Record<(typeof TEMPLATES)[number], () => Promise<Omit<FileAnswer, "fileName">>>> = {
  "station.json": () => stationTemplate("json"),
  "station.xlsx": () => stationTemplate("xlsx"),
  "beams.csv": () => beamTemplate("csv"),
  "beams.xlsx": () => beamTemplate("xlsx"),
};

export async function getTemplate({ params }: Call<"getTemplate">): Answer<"getTemplate"> {
  const fileName = found(
    TEMPLATES.find((name) => name === params.name),
    "template",
  );
  return { ...(await TEMPLATE_WRITERS[fileName]()), fileName };
}

export async function exportStation({ services, params, query }: Call<"exportStation">): Answer<"exportStation"> {
  const { latest } = await readFiling(services, params.id);
  const file = await writeStation(await stationOf(services, latest), query.format);
  return { ...file, fileName: `${latest.name}-revision-${latest.revision}.${query.format}` };
}
