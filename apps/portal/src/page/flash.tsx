"use client";
import { type ReactNode, useEffect, useState } from "react";

const KEY = "haps-flash";

/** Goes to a page, which then says what was just done. */
export function goTo(path: string, message: string | undefined): void {
  try {
    if (message) sessionStorage.setItem(KEY, message);
  } finally {
    location.assign(path);
  }
}

export function Flash(): ReactNode {
  const [message, setMessage] = useState<string | null>(null);
  useEffect(() => {
    try {
      setMessage(sessionStorage.getItem(KEY));
      sessionStorage.removeItem(KEY);
    } catch {
      // A browser that keeps no storage goes without the message.
    }
  }, []);
  useEffect(() => {
    // The Back button must not bring back a form that was sent, or a record after sign-out.
    const reloadIfCached = ({ persisted }: PageTransitionEvent): void => {
      if (persisted) location.reload();
    };
    addEventListener("pageshow", reloadIfCached);
    return () => removeEventListener("pageshow", reloadIfCached);
  }, []);
  return <div role="status">{message && <p className="notice good flash">{message}</p>}</div>;
}
