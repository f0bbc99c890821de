// Whose territory each shape of the atlas counts as. Shapes go by the names that Natural Earth gives them.
// A shape that is not listed here belongs to the administration with its ISO 3166 code.
import type { MapWindow } from "@haps/core";

export const DEPENDENT_TERRITORIES: Readonly<Record<string, readonly string[]>> = {
  AUS: ["Coral Sea Is.", "Heard I. and McDonald Is.", "Indian Ocean Ter.", "Norfolk Island"],
  CHN: ["Hong Kong", "Macao"],
  DNK: ["Faeroe Is.", "Greenland"],
  F: [
    "Clipperton I.",
    "Fr. Polynesia",
    "Fr. S. Antarctic Lands",
    "New Caledonia",
    "St-Barthélemy",
    "St-Martin",
    "St. Pierre and Miquelon",
    "Wallis and Futuna Is.",
  ],
  FIN: ["Åland"],
  G: [
    "Akrotiri",
    "Anguilla",
    "Bermuda",
    "Br. Indian Ocean Ter.",
    "British Virgin Is.",
    "Cayman Is.",
    "Dhekelia",
    "Falkland Is.",
    "Gibraltar",
    "Guernsey",
    "Isle of Man",
    "Jersey",
    "Montserrat",
    "Pitcairn Is.",
    "S. Geo. and the Is.",
    "Saint Helena",
    "Turks and Caicos Is.",
  ],
  HOL: ["Aruba", "Curaçao", "Sint Maarten"],
  NZL: ["Cook Is.", "Niue"],
  USA: ["American Samoa", "Guam", "N. Mariana Is.", "Puerto Rico", "U.S. Minor Outlying Is.", "U.S. Virgin Is."],
};

export interface Reattribution {
  readonly shape: string;
  /** Only the shape's polygons that lie wholly in this window. */
  readonly within?: MapWindow;
  readonly administration: string;
  readonly note: string;
}

/** Natural Earth draws who holds the ground. These rows follow United Nations practice instead. */
export const UNITED_NATIONS_PRACTICE: readonly Reattribution[] = [
  {
    shape: "Russia",
    within: { west: 32, south: 44, east: 36.7, north: 46.4 },
    administration: "UKR",
    note: "Crimea: General Assembly resolution 68/262.",
  },
  { shape: "N. Cyprus", administration: "CYP", note: "Security Council resolution 541." },
  { shape: "Cyprus U.N. Buffer Zone", administration: "CYP", note: "Part of the Republic of Cyprus." },
  { shape: "Somaliland", administration: "SOM", note: "The United Nations counts it as part of Somalia." },
  { shape: "Taiwan", administration: "CHN", note: "The ITU follows General Assembly resolution 2758." },
  { shape: "Baikonur", administration: "KAZ", note: "Territory of Kazakhstan, under lease." },
  { shape: "USNB Guantanamo Bay", administration: "CUB", note: "Territory of Cuba, under lease." },
];

/** Shapes with no single administration, and the names that their findings go under. */
export const AREAS: Readonly<Record<string, string>> = {
  Antarctica: "Antarctica",
  "Bajo Nuevo Bank": "Bajo Nuevo Bank",
  Kosovo: "Kosovo",
  "Scarborough Reef": "Scarborough Reef",
  "Serranilla Bank": "Serranilla Bank",
  "Siachen Glacier": "Siachen Glacier",
  "Spratly Is.": "Spratly Islands",
  "W. Sahara": "Western Sahara",
};

/** Natural Earth draws most of Western Sahara with Morocco. The United Nations puts the boundary at 27°40′N. */
export const WESTERN_SAHARA_BOUNDARY = {
  drawnWith: "Morocco",
  belongsTo: "W. Sahara",
  latitude: 27 + 40 / 60,
} as const;
