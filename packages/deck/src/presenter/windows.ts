import { warnOnce } from "@scrollreel/core/internal";
import { listen } from "@scrollreel/dom/internal";
import type { DeckModel } from "../model/deck-model.js";
import { nameOf } from "../page/decks-on-page.js";
import { link } from "./link.js";
import { recall, remember } from "./session.js";

/** Its value is a random token, a dot, and the deck's name. Only the two windows that hold the token hear each other. */
const PARAMETER = "deck-presenter";

/** Outlives an effect that is run again, in StrictMode or by hot reloading. */
const tokens = /* #__PURE__ */ new WeakMap<DeckModel, string>();

/** The token in this window's address, if it is a presenter view. */
export function presenterAddress(): { token: string; name: string } | undefined {
  const match = /^(\w+)\.(.+)$/.exec(new URLSearchParams(location.search).get(PARAMETER) ?? "");
  return match ? { token: match[1]!, name: match[2]! } : undefined;
}

function connect(deck: DeckModel, token: string, isAudience: boolean): () => void {
  const channel = new BroadcastChannel(`scrollreel:${token}`);
  const unlink = link(deck.player, channel, isAudience);
  return () => {
    unlink();
    channel.close();
  };
}

/** The presenter view is the same page again. The deck covers the rest of it, and none of it makes a sound. */
function takeOverPage(root: HTMLElement): () => void {
  const covered: Element[] = [];
  for (let inner: Element = root; inner.parentElement && inner !== document.body; inner = inner.parentElement) {
    covered.push(
      ...Array.from(inner.parentElement.children).filter((each) => each !== inner && !each.hasAttribute("inert")),
    );
  }
  covered.forEach((element) => element.toggleAttribute("inert", true));
  // The top layer escapes any ancestor's transform and clipping.
  root.popover = "manual";
  root.showPopover?.();
  const silence = (media: HTMLMediaElement): void => {
    media.muted = true;
    media.pause();
  };
  document.querySelectorAll<HTMLMediaElement>("audio,video").forEach(silence);
  const stop = listen(document, "loadstart play", ({ target }) => silence(target as HTMLMediaElement), {
    capture: true,
  });
  return () => {
    stop();
    root.popover = null;
    covered.forEach((element) => element.removeAttribute("inert"));
  };
}

function serveAudience(deck: DeckModel, name: string): () => void {
  const key = `link:${location.pathname}${location.search}#${name}`;
  let token = tokens.get(deck) ?? recall(key);
  let disconnect: (() => void) | undefined;
  let opened: Window | null = null;

  function join(shared: string): void {
    tokens.set(deck, shared);
    remember(key, shared);
    disconnect ??= connect(deck, shared, true);
  }

  if (token) join(token);
  deck.openPresenter = () => {
    if (opened && !opened.closed) return opened.focus();
    join((token ??= crypto.getRandomValues(new Uint32Array(2)).join("")));
    const address = new URL(location.href);
    address.searchParams.set(PARAMETER, `${token}.${name}`);
    opened = window.open(address, `scrollreel-${token}`, "popup,width=1200,height=720");
    if (process.env.NODE_ENV !== "production" && !opened) {
      warnOnce("the presenter window was blocked. Open it from a click or key press, and allow pop-ups.");
    }
  };
  return () => {
    deck.openPresenter = undefined;
    disconnect?.();
    // A reload does not come this way. Another deck that is mounted in this one's place must not inherit its presenter.
    remember(key, undefined);
  };
}

/** Finds out which window this is, and links it to the other. */
export function connectWindows(deck: DeckModel, root: HTMLElement): (() => void) | undefined {
  const name = nameOf(deck);
  const address = presenterAddress();
  if (!address) return serveAudience(deck, name);
  deck.screen.setState({ window: address.name === name ? "presenter" : "bystander" });
  if (address.name !== name) return;
  const stops = [takeOverPage(root), connect(deck, address.token, false)];
  return () => stops.forEach((stop) => stop());
}
