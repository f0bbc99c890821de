import { type Finding, type GroundPoint, roundUpDb } from "@haps/core";
import type { AnnexContent } from "./content.ts";

/** A finding as every form of the Annex states it. Levels are proven bounds, rounded up. */
export interface PfdRow {
  readonly administration: string | null;
  readonly area: string | null;
  /** Null where the ground is in sight but no rule protects it at the station's frequencies. */
  readonly rule: string | null;
  readonly status: Finding["status"] | "no-limit";
  readonly per?: Finding["per"];
  readonly maxPfdDb?: number;
  readonly maxPfdAt?: GroundPoint;
  readonly excessDb?: number;
  readonly excessAt?: GroundPoint;
  readonly arrivalAngleDeg?: number;
  readonly distanceKm?: number;
}

export interface PfdTables {
  /** Item D. */
  readonly exceeded: readonly PfdRow[];
  /** Every administration and area in sight; in a consultation's copy, those whose findings were disclosed. */
  readonly inSight: readonly PfdRow[];
  readonly wholeEarth: readonly PfdRow[];
}

function rowOf({ administration, area, rule, status, per, maxPfd, worstExcess, distanceKm }: Finding): PfdRow {
  return {
    administration,
    area: area ?? null,
    rule,
    status,
    ...(per && { per }),
    ...(maxPfd && { maxPfdDb: roundUpDb(maxPfd.boundDb), maxPfdAt: maxPfd.at }),
    ...(worstExcess && {
      excessDb: roundUpDb(worstExcess.boundDb),
      excessAt: worstExcess.at,
      arrivalAngleDeg: worstExcess.arrivalAngleDeg,
    }),
    ...(distanceKm !== undefined && { distanceKm }),
  };
}

const groundKey = ({ administration, area }: Pick<PfdRow, "administration" | "area">): string | null =>
  administration ?? (area && `~${area}`);

export function pfdTables(content: AnnexContent): PfdTables {
  const rows = content.findings.map(rowOf);
  const unlimited = (content.kind === "whole" ? content.result.inSight : [])
    .map(({ administration, area = null }): PfdRow => ({ administration, area, rule: null, status: "no-limit" }))
    .filter((seen) => !rows.some((row) => groundKey(row) === groundKey(seen)));
  const inSight = [...rows.filter(groundKey), ...unlimited].sort((a, b) => {
    const [first, second] = [groundKey(a) ?? "", groundKey(b) ?? ""];
    return Number(first > second) - Number(first < second);
  });
  return {
    exceeded: inSight.filter(({ status }) => status === "exceeded"),
    inSight,
    wholeEarth: rows.filter((row) => !groundKey(row)),
  };
}
