import { nameOf } from "@haps/borders/administrations";
import { type Excess, type Stamp, type Status, sharesOf } from "@haps/consultation";
import { formatBands, ruleTitle } from "@haps/core";
import {
  basisFacts,
  distanceText,
  editionNotes,
  horizontalToleranceText,
  placeText,
  STATUSES,
} from "../annex/wording.ts";
import { excessText, instantText, pfdUnit, signed } from "../notation.ts";
import {
  type Block,
  facts,
  figureColumn,
  heading,
  lead,
  note,
  paragraph,
  textColumn,
  userText,
} from "../pdf/blocks.ts";
import { typeset } from "../pdf/typeset.ts";
import { MEDIA_TYPES, type RenderedFile } from "../rendered-file.ts";
import type { CertificateData } from "./certificate-data.ts";

const NOT_IN_FORCE: Readonly<Partial<Record<Status, string>>> = {
  conditional: "Its conditions have not been accepted.",
  "above-ceiling": "The station is above a ceiling that the agreement sets.",
  recorded: "The letter awaits confirmation.",
  reconfirm: "The station has changed, and the agreement must be given again.",
  refused: "The present offer has been refused.",
  disputed: "The record of the letter is disputed.",
  withdrawn: "The agreement has been withdrawn.",
  expired: "The agreement has expired.",
};

function standingStatement({ offer, standing, letter, countersigned }: CertificateData): Block {
  const { inForce, status, carriedOver, breaches = [] } = standing;
  const consulted = nameOf(offer.consulted);
  const basis =
    letter && !countersigned
      ? `${nameOf(offer.planning)} has recorded a letter of agreement from ${consulted}, which has not confirmed that record in the portal.`
      : `${consulted} has given its explicit agreement${letter ? " by letter" : ""}, on the terms below.`;
  const sentences = inForce
    ? [basis, carriedOver ? "It carries over to the station's present revision." : ""]
    : [NOT_IN_FORCE[status] ?? "", ...breaches, "This document does not show consent to operate."];
  return {
    kind: "statement",
    headline: inForce ? "In force." : "Not in force.",
    text: sentences.filter(Boolean).join(" "),
    favourable: inForce,
  };
}

function signatureText({ actor, at }: Stamp): string {
  const of = actor.administration ? ` of ${nameOf(actor.administration)}` : "";
  return `${userText(actor.name)}, ${actor.role}${of}, at ${instantText(at)}`;
}

function excessTable({ offer }: CertificateData): Block {
  const level = ({ distanceKm, maxPfdDb, per }: Excess): string => {
    if (distanceKm !== null) return distanceText(distanceKm);
    return maxPfdDb === null ? "–" : `${signed(maxPfdDb, 2)} ${pfdUnit(per)}`;
  };
  const rows = sharesOf(offer).flatMap(({ administration, excesses }) =>
    excesses.map((excess) => [
      nameOf(administration),
      `${excess.rule}: ${ruleTitle(offer.edition, excess.rule)}`,
      level(excess),
      excess.excessDb === null ? "–" : excessText(excess.excessDb),
      STATUSES[excess.status] + (excess.status !== "met" && !excess.waivable ? "; no agreement lifts it" : ""),
    ]),
  );
  if (rows.length === 0) return paragraph("No rule gives a finding over this territory.");
  const columns = [
    textColumn("Territory of", 1.9),
    textColumn("Rule", 3),
    figureColumn("Maximum pfd", 2.4),
    figureColumn("Excess (dB)", 1.2),
    textColumn("Finding", 1.4),
  ];
  return { kind: "table", columns, rows };
}

function conditionFacts({ offer, conditions, carryOver }: CertificateData): Block {
  const ceilings = (conditions?.ceilings ?? []).map(
    ({ administration, rule, excessDb }) =>
      `At most ${signed(excessDb)} dB above the limit of rule ${rule} over ${nameOf(administration)}`,
  );
  const terminalsOnly = sharesOf(offer).flatMap(({ administration, terminalsOnly: record }) =>
    record ? [`${nameOf(administration)}, by the record\n${record}`] : [],
  );
  return facts([
    ["Ceilings", ceilings.join("\n") || "None below the levels above"],
    ["End date", conditions?.endsOn ?? "None"],
    ["Later revisions", carryOver ? "Covered if they stay within these frequencies and levels" : "Not covered"],
    ["Further conditions", conditions?.text ? userText(conditions.text) : "None"],
    ["Only terminals protected in", terminalsOnly.join("\n") || undefined],
  ]);
}

function mandateBlocks({ offer }: CertificateData): Block[] {
  if (offer.members.length === 0) return [];
  return [
    heading(`Mandates under which ${nameOf(offer.consulted)} acts`, 2),
    facts(
      offer.members.map(({ administration, mandate: { granted, endsOn } }) => [
        nameOf(administration),
        `Granted by ${signatureText(granted)}, ${endsOn ? `until ${endsOn}` : "with no end date"}. Event:\n${granted.eventHash}`,
      ]),
    ),
  ];
}

export async function renderCertificate(data: CertificateData): Promise<RenderedFile> {
  const { offer, letter, countersigned } = data;
  const { "A.1": identity, "A.2": use, "A.4": position } = offer.general;
  const subject = `${userText(identity.name)}, revision ${offer.revision}`;
  const blocks: Block[] = [
    {
      kind: "title",
      above: "Resolution 221: agreement between administrations on a HAPS",
      text: "Agreement certificate",
    },
    standingStatement(data),
    heading("Parties and station", 2),
    facts([
      ["Planning administration", nameOf(offer.planning)],
      ["Consulted administration", nameOf(offer.consulted)],
      ["Station", `${subject}, in ${nameOf(identity.country)}`],
      ["Nominal position", `${placeText(position)}, at ${position.altitudeKm} km`],
      ["Tolerances", `${horizontalToleranceText(position)}, ±${position.altitudeToleranceKm} km in altitude`],
      ["Date of bringing into use", use.bringIntoUse],
      ["Frequencies", formatBands(offer.frequencies.map(({ lowMHz, highMHz }) => [lowMHz, highMHz]))],
    ]),
    heading("Levels in the offer", 2),
    excessTable(data),
    ...editionNotes(offer.edition).slice(0, 1).map(note),
    heading("Conditions", 2),
    conditionFacts(data),
    ...mandateBlocks(data),
    heading("Signature", 2),
    facts([
      ["Given", letter ? `By letter ${userText(letter.reference)}, dated ${letter.signedOn}` : "In the portal"],
      ["Copy of the letter", letter ? `${userText(letter.file.name)}\n${letter.file.hash}` : undefined],
      [letter ? "Recorded by" : "Signed by", signatureText(data.given)],
      [letter ? "Confirmed by" : "Conditions accepted by", countersigned ? signatureText(countersigned) : undefined],
    ]),
    heading("Record", 2),
    lead(
      "This certificate restates the portal's record as it stood when the file was made. The proof is the consultation's evidence file, which anyone can check with haps verify.",
    ),
    facts([
      ...basisFacts({ ...offer, borders: { ...offer.borders, name: userText(offer.borders.name) } }),
      ["Hash of the offer", data.offerHash],
      ["Hash of the event", data.given.eventHash],
      ["Hash of the answering event", countersigned?.eventHash],
      ["Fingerprint of the portal's key", data.keyFingerprint],
    ]),
  ];
  const parties = `${offer.planning} and ${offer.consulted}`;
  const bytes = await typeset({
    title: `Agreement certificate: ${identity.name}, ${parties}`,
    footer: `Agreement certificate · ${subject} · ${parties}`,
    blocks,
  });
  return { bytes, mediaType: MEDIA_TYPES.pdf };
}
