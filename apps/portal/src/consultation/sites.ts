import { type Fault, type GroundPoint, InputError } from "@haps/core";
import { parseLatitude, parseLongitude } from "@haps/documents/typed-values";

export type NamedSite = GroundPoint & { readonly name: string };

/** One site to a line: name, latitude, longitude. Commas part them only on a line with no tab or semicolon. */
export function readSites(text: string): NamedSite[] {
  const faults: Fault[] = [];
  const sites = text.split(/\r\n?|\n/).flatMap((line, at) => {
    const cells = line.split(/[\t;]/.test(line) ? /[\t;]/ : ",").map((cell) => cell.trim());
    while (cells.at(-1) === "") cells.pop();
    const [name = "", latitudeText = "", longitudeText = ""] = cells;
    if (cells.length === 0 || (/^lat/i.test(latitudeText) && /^lon/i.test(longitudeText))) return [];
    const fault = (message: string): [] => {
      faults.push({ field: "sites", message: `line ${at + 1}: ${message}` });
      return [];
    };
    if (cells.length !== 3 || name === "")
      return fault("must hold a name, a latitude and a longitude, parted by semicolons");
    if (/^lon/i.test(latitudeText)) return fault("the latitude must come before the longitude");
    const [latitude, longitude] = [parseLatitude(latitudeText), parseLongitude(longitudeText)];
    if (!latitude.ok) return fault(`the latitude ${latitude.fault}`);
    if (!longitude.ok) return fault(`the longitude ${longitude.fault}`);
    return [{ name, latitude: latitude.value, longitude: longitude.value }];
  });
  if (faults.length > 0) throw new InputError(faults);
  return sites;
}
