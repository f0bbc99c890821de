import type { Member } from "@haps/consultation";
import type { ReactNode } from "react";
import { ROLE_TITLES } from "./role-words.ts";

export function Post({ role, agency }: Pick<Member, "role" | "agency">): ReactNode {
  return (
    <>
      {ROLE_TITLES[role]}
      {agency && (
        <>
          {" "}
          of agency <bdi>{agency}</bdi>
        </>
      )}
    </>
  );
}
