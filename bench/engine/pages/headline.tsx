// A first screen with one headline. Only that has any red, so that a picture tells how much of it shows.
import { useEffect, type ReactElement } from "react";
import { Animator, batch, FadeIn, MoveIn, SplitText } from "scrollreel";

export type Headline = keyof typeof headlines;

const TEXT = "The largest thing on the first screen";
const DURATION_MS = 600;

// Chromium counts text that starts transparent only when it is painted again, as it is when its animation lets go.
// With a fill of `both` that never happens, and the headline has no largest paint at all.
const css = `body{background:#000;color:#0ff;font:12px sans-serif}
h1{margin:200px 40px;color:#f00;font-size:64px}
.enters{animation:enter ${DURATION_MS}ms linear backwards}
@keyframes enter{from{opacity:0;transform:translateY(20px)}}`;

const played = { as: "h1", play: { duration: DURATION_MS }, animation: batch(FadeIn(), MoveIn(0, 20)) } as const;

const headlines = {
  plain: <h1>{TEXT}</h1>,
  keyframes: <h1 className="enters">{TEXT}</h1>,
  animator: <Animator {...played}>{TEXT}</Animator>,
  split: <SplitText {...played}>{TEXT}</SplitText>,
} satisfies Record<string, ReactElement>;

export function FirstScreen({ headline }: { headline: Headline }): ReactElement {
  useEffect(() => document.body.setAttribute("data-hydrated", ""), []);
  return (
    <main data-headline={headline}>
      <style>{css}</style>
      <nav>Menu</nav>
      {headlines[headline]}
    </main>
  );
}
