import { nameOf } from "@haps/borders/administrations";
import { EDITIONS, rulesOf, ruleTitle, shortfallsOf } from "@haps/core";
import { arrivalPlots } from "../figures/arrival-plots.ts";
import { groundAround } from "../figures/base-map.ts";
import { pfdMaps } from "../figures/pfd-maps.ts";
import { type Block, facts, heading, lead, note, paragraph, type TypesetDocument, userText } from "../pdf/blocks.ts";
import type { AnnexContent } from "./content.ts";
import { pfdTables } from "./item-d.ts";
import { itemA, itemB, itemC, unwantedEmissions } from "./items-a-to-c.ts";
import { layersOf } from "./layers-of.ts";
import { allFindings, itemD } from "./pfd-sections.ts";
import { copyStatement, editionNotes, METHOD, provenanceFacts, remarksOf, VERDICTS } from "./wording.ts";

function opening(content: AnnexContent): Block {
  if (content.kind === "disclosed") {
    return {
      kind: "statement",
      headline: "Copy for a consultation.",
      text: copyStatement(content.disclosedTo),
      favourable: false,
    };
  }
  const { verdict, warnings } = content.result;
  const broken = rulesOf(shortfallsOf(content.result).unwaivable).map(
    (rule) => `${rule} (${ruleTitle(content.edition, rule)})`,
  );
  const which = broken.length > 0 ? ` Not met: ${broken.join("; ")}.` : "";
  const [headline, meaning] = VERDICTS[verdict];
  const agreed = verdict === "agreement-required" ? " Item A.5 lists the agreements reached." : "";
  const warned = warnings.length > 0 ? " The remarks at the end hold warnings." : "";
  return { kind: "statement", headline, text: meaning + which + agreed + warned, favourable: verdict === "complies" };
}

const CAPTIONS = {
  whole: {
    maps: "Shades show the pfd of all beams at the worst assigned frequency, from the nominal position. Each hatched area is drawn with the platform where, within its tolerances, it is worst for that finding.",
    plots:
      "Curves are drawn from the nominal position. Worst points allow for the tolerances, so they can lie above the curves.",
  },
  disclosed: {
    maps: "The pfd elsewhere, and the areas in excess, are not disclosed.",
    plots:
      "Each limit is shown with the worst points of the disclosed findings. The pfd at other angles is not disclosed.",
  },
};

export function annexDocument(content: AnnexContent): TypesetDocument {
  const { station, revision, edition } = content;
  const ground = groundAround(station.position, content.territories);
  const layers = layersOf(content);
  const tables = pfdTables(content);
  const others = [
    ...tables.inSight.filter(({ status }) => status !== "exceeded"),
    ...tables.wholeEarth.filter(({ status }) => status === "exceeded"),
  ];
  const plots = arrivalPlots(content);
  const remarks = remarksOf(content);
  const subject = `${userText(station.name)}${revision === undefined ? "" : `, revision ${revision}`}`;
  const copy = content.kind === "disclosed" ? ` · Copy for ${nameOf(content.disclosedTo)}` : "";
  return {
    title: `Annex to Resolution 221: ${station.name}`,
    footer: `Annex to Resolution 221 · ${subject} · ${nameOf(station.administration)}${copy}`,
    blocks: [
      {
        kind: "title",
        above: "Annex to Resolution 221: characteristics of a HAPS operating as an IMT base station",
        text: subject,
      },
      paragraph(`Prepared for ${nameOf(station.administration)}, and examined under ${EDITIONS[edition].title}.`),
      opening(content),
      ...editionNotes(edition).slice(0, 1).map(note),
      ...itemA(content),
      ...itemB(station.beams, layers.gain, ground),
      ...itemC(station.beams),
      ...itemD(content, tables),
      heading("Supporting information"),
      ...allFindings(content, tables),
      ...unwantedEmissions(station.beams),
      heading("Maps of the pfd", 2),
      lead(CAPTIONS[content.kind].maps),
      ...pfdMaps(layers, tables.exceeded, others, ground),
      ...(plots.length > 0
        ? [heading("Pfd against angle of arrival", 2), lead(CAPTIONS[content.kind].plots), ...plots]
        : []),
      ...(remarks.length > 0 ? [heading("Remarks", 2), ...remarks.map(paragraph)] : []),
      heading("Method", 2),
      ...METHOD.map(paragraph),
      heading("Edition, borders and hashes", 2),
      facts(provenanceFacts(content).map(([name, value]) => [name, name === "Borders" ? userText(value) : value])),
    ],
  };
}
