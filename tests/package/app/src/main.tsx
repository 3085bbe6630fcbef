import { createRoot } from "react-dom/client";
import { Animator, batch, Fade, MoveOut, ScrollContainer, ScrollPage, Sticky, usePresentation } from "scrollreel";

function Greeting() {
  const [Presentation] = usePresentation({
    framesOptions: [{ component: <p>Wait</p>, time: 50 }, { component: <p>Ready</p> }],
    startTrigger: true,
  });
  return <Presentation />;
}

createRoot(document.getElementById("root")!).render(
  <ScrollContainer>
    <ScrollPage>
      <Animator id="first" animation={batch(Fade(), Sticky(), MoveOut(0, -200))}>
        First
      </Animator>
      <Greeting />
    </ScrollPage>
    <ScrollPage>
      <Animator id="second" animation={{ in: { style: { opacity: (progress: number) => progress ** 2 } } }}>
        Second
      </Animator>
    </ScrollPage>
  </ScrollContainer>,
);
