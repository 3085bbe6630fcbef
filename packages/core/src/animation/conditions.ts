import { buildSafely, refuse } from "./mistakes.js";
import type { Animation, MaybeAnimation } from "./model.js";
import { fromParts, partsOf } from "./parts.js";

/** An animation that applies only while a media query, such as "(min-width: 768px)", matches. */
export function when(mediaQuery: string, animation: MaybeAnimation): Animation {
  return buildSafely(() => {
    // A browser takes a feature without its brackets for a query that never matches.
    const isQuery = typeof mediaQuery === "string" && !/^[^(]*[:<>=]|^\s*@|^\s*$/.test(mediaQuery);
    if (!isQuery)
      refuse(
        process.env.NODE_ENV !== "production" &&
          `when got "${mediaQuery}" for its media query. Write one such as "(min-width: 768px)".`,
      );
    return fromParts(partsOf(animation).map((part) => ({ ...part, media: [...(part.media ?? []), mediaQuery] })));
  });
}

/** An animation that moves under reduced motion too, because the movement is the information, as in a reading bar. */
export function essential(animation: MaybeAnimation): Animation {
  return buildSafely(() => fromParts(partsOf(animation).map((part) => ({ ...part, essential: true }))));
}
