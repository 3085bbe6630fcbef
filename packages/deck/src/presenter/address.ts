/** Its value is a random token, a dot, and the deck's name. Only the two windows that hold the token hear each other. */
const PARAMETER = "deck-presenter";

export interface PresenterAddress {
  token: string;
  name: string;
}

/** What this window's address says, if it is a presenter view. */
export function presenterAddress(): PresenterAddress | undefined {
  const value = new URLSearchParams(location.search).get(PARAMETER) ?? "";
  const [, token, name] = /^(\w+)\.(.+)$/.exec(value) ?? [];
  return token && name ? { token, name } : undefined;
}

export function presenterUrl({ token, name }: PresenterAddress): URL {
  const url = new URL(location.href);
  url.searchParams.set(PARAMETER, `${token}.${name}`);
  return url;
}
