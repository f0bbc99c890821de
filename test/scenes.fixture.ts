import { type Client, uploadFile } from "@haps/api";
import type { TestInstallation } from "./installation.fixture.ts";

interface StationChoices {
  name?: string;
  administration?: string;
  operatingAgency?: string;
  latitude?: number;
  longitude?: number;
  powerDbwMHz?: number;
  highMHz?: number;
  beams?: number;
  unwantedDbwMHz?: number | null;
  bringIntoUse?: string;
}

/** Over Lake Geneva. At -12 dB(W/MHz) only France must agree; at 12, Italy too; at -60, nobody. */
export function stationOver({
  administration = "SUI",
  powerDbwMHz = -12,
  unwantedDbwMHz = -85,
  ...choices
}: StationChoices = {}) {
  return {
    formatVersion: 1,
    name: choices.name ?? "LEMAN-1",
    country: administration,
    administration,
    operatingAgency: choices.operatingAgency ?? "001",
    addressCode: "A",
    bringIntoUse: choices.bringIntoUse ?? "2028-06-01",
    position: { latitude: choices.latitude ?? 46.55, longitude: choices.longitude ?? 6.75, altitudeKm: 20 },
    beams: Array.from({ length: choices.beams ?? 2 }, (_, at) => ({
      name: `Beam ${at + 1}`,
      maxGainDbi: 23.125,
      pointing: { azimuthDeg: (137.5 + at * 45) % 360, offNadirDeg: 41.25 },
      assignments: [{ lowMHz: 2110, highMHz: choices.highMHz ?? 2130, powerDensityDbwMHz: powerDbwMHz }],
      unwantedEmissions:
        unwantedDbwMHz === null
          ? []
          : [
              { lowMHz: 2025, highMHz: 2110, powerDensityDbwMHz: unwantedDbwMHz },
              { lowMHz: 2170, highMHz: 2200, powerDensityDbwMHz: unwantedDbwMHz },
            ],
    })),
  };
}

export async function filed(world: TestInstallation, choices: StationChoices = {}, edition?: "wrc-07" | "wrc-23") {
  const officer = world.as(choices.administration ?? "SUI");
  const { id } = await officer.fileStation({ body: { station: stationOver(choices), edition } });
  await world.drain("compliance-run");
  return {
    stationId: id,
    view: () => officer.getStation({ id }),
    ready: async () => (await officer.getStation({ id })).readiness.ready,
    async revise(changes: StationChoices, nextEdition?: "wrc-07" | "wrc-23") {
      await officer.reviseStation({
        id,
        body: { station: stationOver({ ...choices, ...changes }), edition: nextEdition },
      });
      await world.drain("compliance-run");
    },
    async consult(administration = "F") {
      const consultation = await officer.openConsultation({ id, body: { administration } });
      return inConsultation(world, consultation.id, officer, administration);
    },
  };
}

type Terms = Partial<Parameters<Client["decide"]>[0]["body"]>;

function inConsultation(world: TestInstallation, id: string, planner: Client, consulted: string) {
  const read = () => planner.getConsultation({ id });
  const decide = async (body: Terms) =>
    world
      .as(consulted, "signatory")
      .decide({ id, body: { decision: "agree", offerHash: (await read()).offerHash, ...body } });
  const current = async () => ({ agreementHash: (await read()).agreement?.given.eventHash ?? "0".repeat(64) });
  return {
    id,
    read,
    current,
    status: async () => (await read()).status,
    agree: (terms: Terms = {}) => decide(terms),
    refuse: () => decide({ decision: "refuse", reason: "Too strong." }),
    accept: async () => world.as("SUI", "signatory").acceptConditions({ id, body: await current() }),
    withdraw: async (by = consulted) =>
      world.as(by, "signatory").withdraw({ id, body: { ...(await current()), reason: "Plans changed." } }),
    async recordLetter() {
      const signatory = world.as("SUI", "signatory");
      const file = await uploadFile(signatory, "letter.pdf", Buffer.from("%PDF- We agree."));
      return signatory.recordLetter({
        id,
        body: { offerHash: (await read()).offerHash, file, reference: "L-1", signedOn: world.today() },
      });
    },
  };
}

export async function consulting(world: TestInstallation, choices: StationChoices = {}, consulted = "F") {
  const station = await filed(world, choices);
  return { ...station, ...(await station.consult(consulted)) };
}

export async function fetchDocument(world: TestInstallation, client: Client, order: Promise<{ id: string }>) {
  const { id } = await order;
  await world.drain("annex-d");
  return client.downloadDocument({ id });
}
