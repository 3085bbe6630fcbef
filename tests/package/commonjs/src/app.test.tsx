// An app's own Jest test: jsdom, no setup file and no mock.
import { expect, test } from "@jest/globals";
import { act, StrictMode, type ReactElement } from "react";
import { createRoot } from "react-dom/client";
import { Animator, batch, Fade, MoveOut, Scene, ScrollContainer, ScrollPage, Sticky } from "scrollreel";
import { ImageSequence, ScrollStep, ScrollSteps, ScrollTrack, Sprite, usePresentation } from "scrollreel";
import { Deck, Slide, Step } from "scrollreel/deck";

// Testing Library sets this on import.
Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true });

function Greeting() {
  const [Presentation] = usePresentation({
    framesOptions: [{ component: <p>Welcome</p>, time: 60_000 }, { component: <p>Later</p> }],
    startTrigger: true,
  });
  return <Presentation />;
}

const apps: Record<string, ReactElement> = {
  story: (
    <ScrollContainer snap="mandatory">
      <ScrollPage hold={1}>
        <Animator animation={batch(Fade(), Sticky(), MoveOut(0, -200))}>Welcome</Animator>
      </ScrollPage>
      <ScrollPage>
        <Animator animation={{ in: { style: { opacity: (p: number) => p, color: ["red", "#00f"] } } }}>Later</Animator>
      </ScrollPage>
    </ScrollContainer>
  ),
  scene: (
    <Scene>
      <Animator animation={Fade()}>Welcome</Animator>
    </Scene>
  ),
  scrollytelling: (
    <ScrollSteps graphic={<p>Chart</p>}>
      <ScrollStep>Welcome</ScrollStep>
    </ScrollSteps>
  ),
  track: (
    <ScrollContainer>
      <ScrollPage hold={2}>
        <ScrollTrack>Welcome</ScrollTrack>
      </ScrollPage>
    </ScrollContainer>
  ),
  presentation: <Greeting />,
  deck: (
    <Deck>
      <Slide notes="Smile">
        Welcome <Step>One</Step>
      </Slide>
      <Slide>Later</Slide>
    </Deck>
  ),
  "deck in scroll mode": (
    <Deck mode="scroll">
      <Slide>Welcome</Slide>
    </Deck>
  ),
  "sprite and a sequence": (
    <Scene>
      Welcome
      <Sprite src="/knight.json" alt="" onError={() => {}} />
      <ImageSequence src="/reel.json" alt="" onError={() => {}} />
    </Scene>
  ),
};

const aFewFrames = () => new Promise((resolve) => setTimeout(resolve, 60));

test.each(Object.entries(apps))("a %s renders and unmounts", async (_, app) => {
  const container = document.body.appendChild(document.createElement("div"));
  const root = createRoot(container);
  await act(async () => root.render(<StrictMode>{app}</StrictMode>));
  await act(aFewFrames);
  expect(container.textContent).toContain("Welcome");
  await act(async () => root.unmount());
  expect(container.innerHTML).toBe("");
});
