/** Read when it is needed, so that one build serves any installation. */
export function setting(name: "AUTH_URL" | "HAPS_API_URL" | "HAPS_PORTAL_SECRET"): string {
  const value = process.env[name];
  if (!value) throw new Error(`The portal needs the environment variable ${name}.`);
  return value;
}

export function apiOrigin(): string {
  return setting("HAPS_API_URL").replace(/\/$/, "");
}
