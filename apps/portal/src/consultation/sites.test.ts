import { expect, test } from "vitest";
import { readSites } from "./sites.ts";

test.each([
  "Évian; 46.5; 6.25",
  "Évian,46.5,6.25\n",
  "Name\tLatitude\tLongitude\r\n\r\nÉvian\t46,5\t6,25\t\r\n",
  "Our sites\nLongitude;Latitude;Name;Height\n6,25;46,5;Évian;372",
  '"Évian","46.5","6.25"',
  "Évian; 46°30′N; 6°15′E",
])("reads %j", (text) => expect(readSites(text)).toEqual([{ name: "Évian", latitude: 46.5, longitude: 6.25 }]));

test("names each line that it cannot read", () => {
  expect(() => readSites("A,46,5,6,25\nB; 46; 6\nC; north; 6")).toThrow(/line 1: must hold.*\n.*line 3: the latitude/);
});
