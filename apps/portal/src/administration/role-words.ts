import type { Role } from "@haps/consultation";

export const ROLE_TITLES: Readonly<Record<Role, string>> = {
  officer: "Officer",
  signatory: "Signatory",
  manager: "Manager",
  viewer: "Viewer",
  operator: "Operator",
};

export const ROLE_DUTIES: Readonly<Record<Role, string>> = {
  officer: "Files stations and runs consultations.",
  signatory: "Does an officer's work, and alone can agree or refuse.",
  manager: "Invites and removes people.",
  viewer: "Reads, and changes nothing.",
  operator: "Prepares one operating agency's stations.",
};
