import { warnOnce } from "@scrollreel/core/internal";
import { combine, listen, type Cleanup } from "@scrollreel/dom/internal";
import type { DeckModel } from "../model/deck-model.js";

/**
 * It is the whole page that goes fullscreen, and the deck then fills it. A fullscreen deck would hide everything
 * outside its element, such as the menus and tooltips that a slide puts at the end of the body.
 */
export function connectFullscreen({ screen, windowActions }: DeckModel, root: HTMLElement): Cleanup {
  const page = root.ownerDocument;
  let hasAsked = false;

  function update(): void {
    if (!page.fullscreenElement) hasAsked = false;
    const fullscreen = hasAsked || page.fullscreenElement === root;
    if (fullscreen !== screen.getState().fullscreen) screen.setState({ fullscreen });
  }

  function onRefused(): void {
    hasAsked = false;
    if (process.env.NODE_ENV !== "production") {
      warnOnce('fullscreen was refused. Ask from a click or key press; an iframe needs allow="fullscreen".');
    }
  }

  function enter(): void {
    hasAsked = true;
    // A page that is fullscreen already sends no event.
    page.documentElement.requestFullscreen?.().then(update, onRefused);
  }

  function exit(): void {
    // It fails only if fullscreen has ended in the meantime.
    page.exitFullscreen().catch(() => {});
  }

  windowActions.toggleFullscreen = () => (screen.getState().fullscreen ? exit() : enter());
  return combine(listen(page, "fullscreenchange", update), () => {
    windowActions.toggleFullscreen = undefined;
    if (hasAsked && page.fullscreenElement) exit();
  });
}
