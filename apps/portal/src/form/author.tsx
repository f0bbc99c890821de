"use client";
import type { Me } from "@haps/api";
import { createContext, type ReactNode, use, useState } from "react";

export type Author = Pick<Me, "id" | "administration">;

const AuthorContext = createContext<Author | null>(null);

/** Holds the person for whom the page was opened, even if another tab has changed the session since. */
export function AuthorProvider({ author, children }: { author: Author | null; children: ReactNode }): ReactNode {
  const [opener] = useState(author);
  return <AuthorContext value={opener}>{children}</AuthorContext>;
}

export function useAuthor(): Author | null {
  return use(AuthorContext);
}
