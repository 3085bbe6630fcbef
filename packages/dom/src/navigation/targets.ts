// One watch for each window, on where keyboard focus and the URL's hash point.
import { memo } from "@scrollreel/core/internal";
import { listen } from "../platform/listen.js";
import { followFocus } from "./focus.js";
import { followLinks, revealHashIn } from "./links.js";
import { cancelSeek } from "./seek.js";

interface Watch {
  scenes: number;
  stops: (() => void)[];
}

const watches = /* #__PURE__ */ new Map<Window, Watch>();

function startWatch(view: Window): Watch {
  // The reader's own scrolling outranks any target.
  const stopYielding = listen(view, "wheel touchmove", cancelSeek);
  return { scenes: 0, stops: [followFocus(view), followLinks(view), stopYielding, cancelSeek] };
}

/** Follows targets in a scene's window, until the last of its scenes has called the returned function. */
export function followTargets(scene: Element): () => void {
  const view = scene.ownerDocument.defaultView ?? window;
  const watch = memo(watches, view, () => startWatch(view));
  watch.scenes++;
  revealHashIn(scene, view);
  return () => {
    watch.scenes--;
    if (watch.scenes > 0) return;
    watches.delete(view);
    for (const stop of watch.stops) stop();
  };
}
