import { warnOnce } from "@scrollreel/core/internal";
import { combine, type Cleanup } from "@scrollreel/dom/internal";
import type { DeckModel } from "../model/deck-model.js";
import { nameOf } from "../page/decks-on-page.js";
import { presenterAddress, presenterUrl } from "./address.js";
import { link, type Channel } from "./link.js";
import { readSession, writeSession } from "./session.js";
import { shareBlackout } from "./share-blackout.js";
import { mirrorMedia, serveMedia } from "./share-media.js";
import { takeOverPage } from "./take-over-page.js";

/** Outlives an effect that is run again, in StrictMode or by hot reloading. */
const tokens = /* #__PURE__ */ new WeakMap<DeckModel, string>();

function connect(deck: DeckModel, root: HTMLElement, token: string, isAudience: boolean): Cleanup {
  function overChannel(topic: string, share: (channel: Channel) => Cleanup): Cleanup {
    const channel = new BroadcastChannel(`scrollreel:${token}:${topic}`);
    return combine(share(channel), () => channel.close());
  }
  const shareMedia = isAudience ? serveMedia : mirrorMedia;
  return combine(
    overChannel("position", (channel) => link(deck.player, channel, isAudience)),
    overChannel("blackout", (channel) => shareBlackout(deck, channel)),
    overChannel("media", (channel) => shareMedia(deck, root, channel)),
  );
}

function openWindow(token: string, name: string): Window | null {
  const opened = window.open(presenterUrl({ token, name }), `scrollreel-${token}`, "popup,width=1200,height=720");
  if (process.env.NODE_ENV !== "production" && !opened) {
    warnOnce("the presenter window was blocked. Open it from a click or key press, and allow pop-ups.");
  }
  return opened;
}

function serveAudience(deck: DeckModel, root: HTMLElement, name: string): Cleanup {
  const key = `link:${location.pathname}${location.search}#${name}`;
  let disconnect: Cleanup | undefined;
  let opened: Window | null = null;

  function join(token: string): void {
    tokens.set(deck, token);
    writeSession(key, token);
    disconnect ??= connect(deck, root, token, true);
  }

  const earlierToken = tokens.get(deck) ?? readSession(key);
  if (earlierToken) join(earlierToken);
  deck.windowActions.openPresenter = () => {
    if (opened && !opened.closed) return opened.focus();
    const token = tokens.get(deck) ?? crypto.getRandomValues(new Uint32Array(2)).join("");
    join(token);
    opened = openWindow(token, name);
  };
  return () => {
    deck.windowActions.openPresenter = undefined;
    disconnect?.();
    // A reload does not come this way. Another deck that is mounted in this one's place must not inherit its presenter.
    writeSession(key, undefined);
  };
}

/** Finds out which window this is, and links it to the other. */
export function connectWindows(deck: DeckModel, root: HTMLElement): Cleanup | undefined {
  const name = nameOf(deck);
  const address = presenterAddress();
  if (!address) return serveAudience(deck, root, name);
  const isPresenter = address.name === name;
  deck.screen.setState({ window: isPresenter ? "presenter" : "unrelated" });
  return isPresenter ? combine(takeOverPage(root), connect(deck, root, address.token, false)) : undefined;
}
