import {
  type Beam,
  type Emission,
  type Finding,
  findingSchema,
  type Position,
  type Station,
  type Surroundings,
} from "@haps/core";
import { z } from "zod";
import type { GainContours } from "../layers/gain-contours.ts";
import {
  type AgreementRow,
  type AnnexBeam,
  agreementRows,
  type Basis,
  basisOf,
  type DisclosedAnnex,
} from "./content.ts";

type PerBeam<Data> = readonly (Data & { readonly beam: string })[];

interface DisclosedContour {
  readonly levelDb: number;
  /** The geometry of a feature of `gainContours`. */
  readonly geometry: unknown;
}

/** The Annex's items, keyed as a consultation's `furnished` is. */
export interface DisclosedElements {
  readonly "A.1": Pick<Station, "name" | "country">;
  readonly "A.2": Pick<Station, "bringIntoUse">;
  readonly "A.3": Pick<Station, "administration" | "operatingAgency" | "addressCode">;
  readonly "A.4": Position;
  readonly "A.5"?: readonly AgreementRow[];
  readonly "B.1.a"?: PerBeam<Pick<Beam, "maxGainDbi">>;
  readonly "B.1.b"?: PerBeam<
    Pick<Beam, "pointing" | "nearSidelobeDb" | "measuredPattern"> & { readonly contours: readonly DisclosedContour[] }
  >;
  readonly "C.1": PerBeam<{ readonly assignments: readonly Pick<Emission, "lowMHz" | "highMHz">[] }>;
  readonly "C.2"?: PerBeam<Pick<Beam, "assignments">>;
  readonly D: readonly Finding[];
  readonly "unwanted-emissions"?: PerBeam<Pick<Beam, "unwantedEmissions">>;
}

export interface DisclosedAnnexInput {
  readonly furnished: DisclosedElements;
  /** The offer's consulted administration, revision, edition, engine, Region and borders. */
  readonly offer: Basis & { readonly consulted: string; readonly revision: number };
  /** Borders are public, and only draw the maps. */
  readonly surroundings: Pick<Surroundings, "territories">;
  readonly hashes?: Readonly<Record<string, string>>;
}

const linesSchema = z.object({
  type: z.literal("MultiLineString"),
  coordinates: z.array(z.array(z.array(z.number()))),
});

function disclosedBeam(
  furnished: DisclosedElements,
  { beam: name, assignments }: DisclosedElements["C.1"][number],
): AnnexBeam {
  const own = <Data>(rows: PerBeam<Data> = []): Data | undefined => rows.find(({ beam }) => beam === name);
  const gain = own(furnished["B.1.a"]);
  const antenna = own(furnished["B.1.b"]);
  const unwanted = own(furnished["unwanted-emissions"]);
  return {
    name,
    ...(gain && { maxGainDbi: gain.maxGainDbi }),
    ...(antenna && { nearSidelobeDb: antenna.nearSidelobeDb, pointing: antenna.pointing }),
    ...(antenna?.measuredPattern && { measuredPattern: antenna.measuredPattern }),
    assignments: own(furnished["C.2"])?.assignments ?? assignments.map(({ lowMHz, highMHz }) => ({ lowMHz, highMHz })),
    ...(unwanted && { unwantedEmissions: unwanted.unwantedEmissions }),
  };
}

/** A consultation's copy. It is never given the station or the result, so it cannot show more than was disclosed. */
export function disclosedAnnexContent({
  furnished,
  offer,
  surroundings,
  hashes = {},
}: DisclosedAnnexInput): DisclosedAnnex {
  const { name, country } = furnished["A.1"];
  const { administration, operatingAgency, addressCode } = furnished["A.3"];
  const features = (furnished["B.1.b"] ?? []).flatMap(({ beam, contours }) =>
    contours.map(({ levelDb, geometry }): GainContours["features"][number] => ({
      type: "Feature",
      properties: { beam, levelDb },
      geometry: linesSchema.parse(geometry),
    })),
  );
  return {
    kind: "disclosed",
    ...basisOf(offer),
    disclosedTo: offer.consulted,
    revision: offer.revision,
    hashes,
    station: {
      formatVersion: 1,
      name,
      country,
      administration,
      operatingAgency,
      addressCode,
      bringIntoUse: furnished["A.2"].bringIntoUse,
      position: furnished["A.4"],
      beams: furnished["C.1"].map((row) => disclosedBeam(furnished, row)),
    },
    contours: { type: "FeatureCollection", features },
    findings: furnished.D.map((finding) => findingSchema.parse(finding)),
    ...(furnished["A.5"] && { agreements: agreementRows(furnished["A.5"]) }),
    territories: surroundings.territories,
  };
}
