import type { ReactElement } from "react";
import { DefaultStyles } from "@scrollreel/react/internal";
import { chrome } from "./chrome.js";
import { fullscreen } from "./fullscreen.js";
import { layout } from "./layout.js";
import { overlays } from "./overlays.js";
import { shield } from "./shield.js";
import { slideLayouts } from "./slide-layouts.js";
import { theme } from "./theme.js";

const css = theme + layout + slideLayouts + chrome + overlays + fullscreen;
const shielding = /* #__PURE__ */ shield(css);

/** `page` is the size of the paper in pixels. Those rules affect the whole document, so they come and go with print. */
export function DeckStyles({ page }: { page: { width: number; height: number } | undefined }): ReactElement {
  return (
    <>
      <DefaultStyles css={css} unlayered={shielding} />
      {page && (
        <style>
          {`@page{size:${page.width}px ${page.height}px;margin:0}@media print{:has([data-deck-layout=print]){` +
            "display:block!important;position:static!important;width:auto!important;height:auto!important;" +
            "min-height:0!important;max-width:none!important;max-height:none!important;margin:0!important;" +
            "padding:0!important;border:0!important;overflow:visible!important}}"}
        </style>
      )}
    </>
  );
}
