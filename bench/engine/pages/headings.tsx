// Headings that play word by word. Only the last has any red, so that a picture tells how much of it shows.
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { batch, FadeIn, MoveIn, SplitText } from "scrollreel";
import { quiet } from "../../harness/waiting.js";

const css = `body{background:#000;color:#0ff;font:32px sans-serif}
h2{height:200px;margin:0}
h2:last-of-type{color:#f00}`;

const entrance = batch(FadeIn(), MoveIn(0, 20));

async function mount(count: number): Promise<void> {
  const root = createRoot(document.getElementById("root")!);
  flushSync(() =>
    root.render(
      <>
        <style>{css}</style>
        {Array.from({ length: count }, (_, index) => (
          <SplitText key={index} as="h2" play animation={entrance}>
            A heading that enters word by word
          </SplitText>
        ))}
      </>,
    ),
  );
  await quiet();
}

const headings = { mount };
Object.assign(window, { headingsPage: headings });

declare global {
  const headingsPage: typeof headings;
}
