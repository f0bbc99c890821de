import { EDITIONS, formatBands, ruleTitle } from "@haps/core";
import { excessText, pfdUnit, signed } from "../notation.ts";
import { type Block, figureColumn, heading, lead, note, paragraph, textColumn, userText } from "../pdf/blocks.ts";
import type { AnnexContent } from "./content.ts";
import type { PfdRow, PfdTables } from "./item-d.ts";
import { distanceText, groundName, placeText, STATUSES } from "./wording.ts";

const NOTHING = "–";

function pfdText({ maxPfdDb, per, distanceKm }: PfdRow): string {
  if (distanceKm !== undefined) return distanceText(distanceKm);
  if (maxPfdDb === undefined) return NOTHING;
  return `${signed(maxPfdDb, 2)}${per === "4 kHz" ? " in 4 kHz" : ""}`;
}

const rowExcess = ({ excessDb }: PfdRow): string => (excessDb === undefined ? NOTHING : excessText(excessDb));
const PFD_TITLE = `Maximum pfd\n${pfdUnit("MHz")}`;

export function itemD({ kind }: AnnexContent, { exceeded, inSight }: PfdTables): Block[] {
  const title = heading("D  Calculated pfd over any country in visibility of the HAPS");
  const among = kind === "whole" ? "" : " Only the disclosed findings are listed; any others are not disclosed.";
  const open = inSight.some(({ status }) => status === "not-assessed") ? " Some limits could not be assessed." : "";
  if (exceeded.length === 0) {
    const none =
      kind === "whole"
        ? "No limit is found to be exceeded over the territory of another administration."
        : "No disclosed finding shows a limit exceeded.";
    return [title, paragraph(none + open + among)];
  }
  return [
    title,
    lead(`The administrations over whose territory a limit is exceeded.${open}${among}`),
    {
      kind: "table",
      columns: [
        figureColumn("Row", 0.62),
        textColumn("Administration", 2.2),
        textColumn("Rule", 1.35),
        figureColumn(PFD_TITLE, 1.85),
        textColumn("Reached at", 2.3),
        figureColumn("Excess\ndB", 1.05),
        textColumn("Worst point", 2.3),
        figureColumn("Angle of arrival", 1.15),
      ],
      rows: exceeded.map((row, at) => [
        String(at + 1),
        userText(groundName(row)),
        row.rule ?? NOTHING,
        pfdText(row),
        row.maxPfdAt ? placeText(row.maxPfdAt, 3) : NOTHING,
        rowExcess(row),
        row.excessAt ? placeText(row.excessAt, 3) : NOTHING,
        row.arrivalAngleDeg === undefined ? NOTHING : `${Math.abs(row.arrivalAngleDeg).toFixed(1)}°`,
      ]),
    },
    note(
      "Where a limit varies with the angle of arrival, the maximum pfd and the worst excess can lie at different points.",
    ),
  ];
}

function findingsTable(title: string, rows: readonly PfdRow[]): Block {
  return {
    kind: "table",
    columns: [
      textColumn(title, 3),
      textColumn("Rule", 1.1),
      figureColumn(PFD_TITLE, 1.7),
      figureColumn("Worst excess\ndB", 1.3),
      textColumn("Finding", 1.4),
    ],
    rows: rows.map((row) => [
      userText(groundName(row)),
      row.rule ?? NOTHING,
      pfdText(row),
      rowExcess(row),
      STATUSES[row.status],
    ]),
  };
}

export function allFindings(content: AnnexContent, { inSight, wholeEarth }: PfdTables): Block[] {
  const whole = content.kind === "whole";
  const nobody = whole ? "No other administration's territory is in sight." : "None.";
  const farOff = inSight.some(({ distanceKm }) => distanceKm !== undefined);
  return [
    heading(whole ? "All administrations in sight" : "All disclosed findings", 2),
    inSight.length > 0 ? findingsTable("Administration", inSight) : paragraph(nobody),
    ...(farOff ? [note("A rule of distance also reaches administrations beyond the horizon.")] : []),
    ...(wholeEarth.length > 0
      ? [heading("Out-of-band limits, which no agreement lifts", 2), findingsTable("Where", wholeEarth)]
      : []),
    ...ruleKey(content),
    heading("Conditions", 2),
    whole
      ? {
          kind: "table",
          columns: [
            textColumn("Rule", 1.15),
            textColumn("Subject", 1.9),
            textColumn("Finding", 1),
            textColumn("Detail", 5),
          ],
          rows: content.result.conditions.map(({ rule, status, detail }) => [
            rule,
            ruleTitle(content.edition, rule),
            status.replace(/^./, (initial) => initial.toUpperCase()),
            detail,
          ]),
        }
      : paragraph("Not disclosed."),
  ];
}

function ruleKey({ edition, region, findings }: AnnexContent): Block[] {
  const { rules, distanceRules } = EDITIONS[edition];
  const rows = [...rules, ...distanceRules]
    .filter(({ id }) => findings.some(({ rule }) => rule === id))
    .map((rule) => {
      const levels = "mask" in rule ? rule.mask : [];
      const [lowest, highest] = [levels[0]?.levelDb ?? 0, levels.at(-1)?.levelDb ?? 0];
      const span = lowest === highest ? signed(lowest) : `${signed(lowest)} to ${signed(highest)}`;
      const limit = "mask" in rule ? `${span} ${pfdUnit(rule.per)}` : `${rule.withinKm} km`;
      return [rule.id, rule.title, formatBands(rule.band[region]), limit, rule.waivable ? "Yes" : "No"];
    });
  const columns = [
    textColumn("Rule", 1.15),
    textColumn("Protects", 3),
    textColumn("Band", 2.1),
    textColumn("Limit", 3),
    textColumn("Lifted by agreement", 1.1),
  ];
  return rows.length > 0 ? [heading("The rules applied", 2), { kind: "table", columns, rows }] : [];
}
