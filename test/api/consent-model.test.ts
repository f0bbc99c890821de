// Random commands by random people. A separate account of who consented to what, kept from the API's answers alone,
// must allow every "ready".
import { ApiError, uploadFile } from "@haps/api";
import { afterAll, expect, test } from "vitest";
import { startInstallation, type TestInstallation } from "../installation.fixture.ts";
import { seeded } from "../random.fixture.ts";
import { stationOver } from "../scenes.fixture.ts";
import { TWO_NEIGHBOURS } from "../scratch.fixture.ts";

const SEEDS = Array.from({ length: Number(process.env.HAPS_TEST_SEEDS ?? 6) }, (_, at) => at + 1);
const COMMANDS = 220;

type Neighbour = "F" | "I";
interface Revision {
  number: number;
  power: number;
  highMHz: number;
  examined: boolean;
}
interface Consent {
  revision: Revision;
  carryOver: boolean;
  endsOn?: string;
  /** The power at which the ceiling over the consulted side is reached. */
  ceilingPower?: number;
  awaits: "acceptance" | "confirmation" | null;
  mandate?: Mandate;
}
interface Mandate {
  id: string;
  revoked: boolean;
  withdrawn: boolean;
}

class Account {
  revision: Revision = { number: 1, power: 0, highMHz: 2130, examined: false };
  consents: Partial<Record<Neighbour, Consent>> = {};
  objects = { F: false, I: false };
  mandate: Mandate | undefined;
  /** The mandate under which the planning side put Italy in France's offer. */
  grouped: Mandate | undefined;

  #covers(consent: Consent | undefined, today: string, ceilingApplies: boolean) {
    if (!consent || consent.awaits || (consent.endsOn && today > consent.endsOn)) return false;
    const [now, then] = [this.revision, consent.revision];
    if (ceilingApplies && now.power > (consent.ceilingPower ?? now.power)) return false;
    return now === then || (consent.carryOver && now.power <= then.power && now.highMHz <= then.highMHz);
  }

  hasConsent(neighbour: Neighbour, today: string) {
    if (this.#covers(this.consents[neighbour], today, true)) return true;
    const group = this.consents.F;
    if (neighbour === "F" || !group?.mandate || group.mandate.withdrawn || this.objects.I) return false;
    return this.#covers(group, today, false) && (group.revision === this.revision || !group.mandate.revoked);
  }
}

async function commandsFor(world: TestInstallation, account: Account, random: ReturnType<typeof seeded>) {
  const swiss = world.as("SUI");
  const { id: stationId } = await swiss.fileStation({ body: { station: stationOver({ powerDbwMHz: 0 }) } });
  const ids: Partial<Record<Neighbour, string>> = {};
  const offers = new Map<string, Revision>();
  const signatories = new Set<string>();
  /** Mostly the right person. Whoever else is let through makes the test fail. */
  function person(administration: string, role: "officer" | "signatory") {
    const right = random.chance(0.85);
    const [who, as] = right
      ? [administration, role]
      : [random.pick(["SUI", "F", "I", "D"].filter((each) => each !== administration)), role];
    const chosen =
      right && role === "signatory" && random.chance(0.1) ? random.pick(["officer", "manager", "viewer"] as const) : as;
    if (chosen === "signatory") signatories.add(who);
    return { client: world.as(who, chosen), entitled: who === administration && chosen === role };
  }
  async function seen(neighbour: Neighbour) {
    const id = ids[neighbour] ?? "0".repeat(32);
    const view = await swiss.getConsultation({ id });
    if (!view.stale) offers.set(view.offerHash, account.revision);
    const offerHash = random.chance(0.1) && offers.size > 0 ? random.pick([...offers.keys()]) : view.offerHash;
    return { id, view, offerHash, agreementHash: view.agreement?.given.eventHash ?? "0".repeat(64) };
  }
  async function act(
    administration: string,
    call: (client) => Promise<unknown>,
    role: "officer" | "signatory" = "signatory",
  ) {
    const { client, entitled } = person(administration, role);
    const answer = await call(client);
    expect(entitled, "a step was taken by someone who may not take it").toBe(true);
    return answer;
  }
  const settle = (neighbour: Neighbour, awaited: Consent["awaits"]) => {
    if (account.consents[neighbour]?.awaits === awaited) account.consents[neighbour].awaits = null;
  };
  const end = (neighbour: Neighbour, by: string) => {
    account.consents[neighbour] = undefined;
    if (by === neighbour) account.objects[neighbour] = true;
  };

  const commands: [weight: number, run: (neighbour: Neighbour) => Promise<unknown>][] = [
    [
      4,
      async (neighbour) => {
        ids[neighbour] = (await swiss.openConsultation({ id: stationId, body: { administration: neighbour } })).id;
      },
    ],
    [
      3,
      async () => {
        const next = { power: random.pick([-4, 0, 4]), highMHz: random.pick([2130, 2130, 2140]) };
        await swiss.reviseStation({
          id: stationId,
          body: { station: stationOver({ powerDbwMHz: next.power, highMHz: next.highMHz }) },
        });
        account.revision = { ...next, number: account.revision.number + 1, examined: false };
      },
    ],
    [
      8,
      async () => {
        await world.drain("compliance-run");
        account.revision.examined = true;
      },
    ],
    [
      10,
      async (neighbour) => {
        const { id, view, offerHash } = await seen(neighbour);
        const endsOn = random.chance(0.25) ? world.today(random.below(15)) : undefined;
        const ceilings = random.chance(0.15) ? [{ rule: "1.1", excessDb: view.offer.excesses[0].excessDb - 2 }] : [];
        const carryOver = random.chance(0.5);
        await act(neighbour, (client) =>
          client.decide({ id, body: { decision: "agree", offerHash, carryOver, conditions: { endsOn, ceilings } } }),
        );
        const revision = offers.get(offerHash);
        expect(revision, "an agreement was taken on a stale offer").toBe(account.revision);
        const mandate = neighbour === "F" && account.grouped && !account.grouped.revoked ? account.grouped : undefined;
        const awaits = endsOn || ceilings.length > 0 ? "acceptance" : null;
        account.consents[neighbour] = {
          revision,
          carryOver,
          endsOn,
          ceilingPower: ceilings.length > 0 ? revision.power - 2 : undefined,
          awaits,
          mandate,
        };
        account.objects[neighbour] = false;
      },
    ],
    [
      2,
      async (neighbour) => {
        const { id, offerHash, view } = await seen(neighbour);
        await act(neighbour, (client) => client.decide({ id, body: { decision: "refuse", offerHash, reason: "No." } }));
        account.objects[neighbour] = true;
        if (view.agreement?.letter && !view.agreement.countersigned) end(neighbour, neighbour);
      },
    ],
    [
      5,
      async (neighbour) => {
        const { id, agreementHash } = await seen(neighbour);
        await act("SUI", (client) => client.acceptConditions({ id, body: { agreementHash } }));
        settle(neighbour, "acceptance");
      },
    ],
    [
      1,
      async (neighbour) => {
        const { id, agreementHash } = await seen(neighbour);
        await act("SUI", (client) => client.declineConditions({ id, body: { agreementHash, reason: "No." } }));
        end(neighbour, "SUI");
      },
    ],
    [
      3,
      async (neighbour) => {
        const { id, agreementHash } = await seen(neighbour);
        const signatory = random.pick(["SUI", neighbour]);
        signatories.add(signatory);
        await world.as(signatory, "signatory").withdraw({ id, body: { agreementHash, reason: "No." } });
        end(neighbour, signatory);
      },
    ],
    [
      4,
      async (neighbour) => {
        const { id, offerHash } = await seen(neighbour);
        await act("SUI", async (client) => {
          const file = await uploadFile(client, "letter", Buffer.from("Agreed."));
          return client.recordLetter({ id, body: { offerHash, file, reference: "L", signedOn: world.today() } });
        });
        const awaits = signatories.has(neighbour) || account.objects[neighbour] ? "confirmation" : null;
        account.consents[neighbour] = { revision: offers.get(offerHash), carryOver: false, awaits };
      },
    ],
    [
      2,
      async (neighbour) => {
        const { id, agreementHash } = await seen(neighbour);
        await act(neighbour, (client) => client.confirmLetter({ id, body: { agreementHash } }));
        settle(neighbour, "confirmation");
        account.objects[neighbour] = false;
      },
    ],
    [
      1,
      async (neighbour) => {
        const { id, agreementHash } = await seen(neighbour);
        await act(
          neighbour,
          (client) => client.disputeLetter({ id, body: { agreementHash, reason: "No." } }),
          "officer",
        );
        end(neighbour, neighbour);
      },
    ],
    [
      5,
      async () => {
        signatories.add("I");
        const { id } = await world.as("I", "signatory").grantMandate({ body: { representative: "F" } });
        account.mandate = { id, revoked: false, withdrawn: false };
      },
    ],
    [
      3,
      async () => {
        const { mandate } = account;
        const withdrawAgreements = random.chance(0.5);
        await act("I", (client) =>
          client.revokeMandate({ id: mandate?.id ?? "0".repeat(32), body: { reason: "No.", withdrawAgreements } }),
        );
        Object.assign(mandate, { revoked: true, withdrawn: withdrawAgreements });
      },
    ],
    [
      7,
      async () => {
        const members = random.chance(0.85) ? ["I"] : [];
        const { id } = await seen("F");
        await act("SUI", (client) => client.setGroup({ id, body: { members } }), "officer");
        account.grouped = members.length > 0 ? account.mandate : undefined;
      },
    ],
    [
      2,
      async () => {
        world.skip(random.below(12));
      },
    ],
  ];
  return { stationId, deck: commands.flatMap(([weight, run]) => Array(weight).fill(run)) };
}

const reached = { ready: 0, lost: 0, represented: 0 };
afterAll(() =>
  expect(Math.min(...Object.values(reached)), `the walks reach too little: ${JSON.stringify(reached)}`).toBeGreaterThan(
    3,
  ),
);

test.each(SEEDS)("no path leads to ready without valid consent (seed %i)", async (seed) => {
  const world = await startInstallation({ HAPS_BORDERS: TWO_NEIGHBOURS });
  try {
    const [random, account] = [seeded(seed), new Account()];
    const { stationId, deck } = await commandsFor(world, account, random);
    // Every other walk leaves Italy mostly to its representative.
    const neighbours = seed % 2 === 0 ? ["F", "I"] : [...Array(9).fill("F"), "I"];
    let wasReady = false;
    for (let step = 0; step < COMMANDS; step += 1) {
      await random
        .pick(deck)(random.pick(neighbours))
        .catch((error: unknown) => {
          if (!(error instanceof ApiError) || error.problem.status >= 500) throw error;
        });
      const { ready, agreements } = (await world.as("SUI").getStation({ id: stationId })).readiness;
      const counted = ready ? ["F", "I"] : agreements.map(({ administration }) => administration);
      for (const neighbour of counted) {
        expect(
          account.revision.examined && account.hasConsent(neighbour, world.today()),
          `step ${step}: ${neighbour} is counted`,
        ).toBe(true);
      }
      reached.ready += Number(ready && !wasReady);
      reached.lost += Number(wasReady && !ready);
      reached.represented += Number(agreements.some(({ representedBy }) => representedBy));
      wasReady = ready;
    }
    expect(world.errors).toEqual([]);
  } finally {
    await world.stop();
  }
});
