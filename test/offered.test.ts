// A program written against a release must keep working, so nothing that a release offered may go or be renamed.
import { expect, test } from "vitest";
import released from "./fixtures/released-names.json" with { type: "json" };
import { offeredNames } from "./offered.fixture.ts";

const offered = await offeredNames();

test.each(Object.entries(released))("%s still offers all that it was released with", (part, names) => {
  expect(offered[part]).toEqual(expect.arrayContaining(names));
});
