import { ROLES, type Role } from "@haps/consultation";

export interface DemoAccount {
  readonly administration: string;
  readonly role: Role;
}

export const DEMO_ACCOUNTS: DemoAccount[] = ["SUI", "F", "I", "D"].flatMap((administration) =>
  ROLES.map((role) => ({ administration, role })),
);

export const DEMO_AGENCY = "001";

export function demoPerson({ administration, role }: DemoAccount): {
  email: string;
  name: string;
  role: Role;
  agency?: string;
} {
  return {
    email: `${role}@${administration.toLowerCase()}.example`,
    name: `Demo ${role}`,
    role,
    ...(role === "operator" && { agency: DEMO_AGENCY }),
  };
}
