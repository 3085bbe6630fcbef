// The overlay of the `debug` option. Only development builds reach this file.
import type { PhaseName, Source } from "@scrollreel/core";
import { phaseSpan, type Marks } from "@scrollreel/core/internal";
import { opacityAt } from "../drivers/binding.js";
import { scheduleWrite, unschedule } from "../platform/frame-loop.js";
import type { SceneState } from "../scroll/layout.js";

const PHASES: readonly PhaseName[] = ["in", "hold", "out", "through"];
const COLOURS: Record<PhaseName, string> = { in: "#4ade80", hold: "#60a5fa", out: "#fb7185", through: "#facc15" };

function runsNatively(element: Element): boolean {
  return element.getAnimations().some(({ timeline }) => timeline !== null && "source" in timeline);
}

function describeDrivers(scene: Element): string {
  const animated = [scene, ...scene.querySelectorAll("*")].filter((element) => opacityAt.has(element));
  const native = animated.filter(runsNatively).length;
  const counts = Object.entries({ native, script: animated.length - native }).filter(([, count]) => count > 0);
  return counts.map(([driver, count]) => `${driver} ×${count}`).join(", ") || "no animations";
}

function addBox(parent: Element, css: string): HTMLElement {
  const box = parent.ownerDocument.createElement("div");
  box.style.cssText = css;
  parent.append(box);
  return box;
}

function createPanel(page: Document): Element {
  const panel = addBox(
    page.body,
    "position:fixed;top:8px;right:8px;z-index:2147483647;display:grid;gap:6px;pointer-events:none;" +
      "font:11px/1.5 ui-monospace,monospace;color:#fff;direction:ltr",
  );
  panel.setAttribute("data-scrollreel-debug", "");
  panel.setAttribute("aria-hidden", "true");
  return panel;
}

/** Adds a line of text and a bar for one phase, and returns what draws them. */
function addPhase(card: Element, phase: PhaseName): (state: SceneState, marks: Marks) => void {
  const text = addBox(card, "");
  const bar = addBox(addBox(card, "height:4px;background:#fff3"), "height:4px");
  const colour = COLOURS[phase];
  return (state, marks) => {
    const [from, to] = phaseSpan(marks, phase);
    text.textContent = `${phase.padEnd(8)}${state[phase].toFixed(2)}  ${Math.round(from)} to ${Math.round(to)} px`;
    // The bar sits where its range lies within the whole, and fills with its progress.
    const percent = (length: number): string => `${(100 * length) / (marks.outEnd - marks.inStart || 1)}%`;
    bar.style.marginLeft = percent(from - marks.inStart);
    bar.style.width = percent(to - from);
    bar.style.background = `linear-gradient(90deg,${colour} ${state[phase] * 100}%,${colour}55 0)`;
  };
}

export function showDebug(element: Element, scene: Source<SceneState>): () => void {
  const page = element.ownerDocument;
  const panel = page.querySelector("[data-scrollreel-debug]") ?? createPanel(page);
  const card = addBox(
    panel,
    "display:none;width:260px;padding:6px 8px;border-radius:6px;background:#111e;white-space:pre",
  );
  const title = addBox(card, "font-weight:700;overflow:hidden");
  const phases = PHASES.map((phase) => addPhase(card, phase));

  function draw(): void {
    const state = scene.get();
    card.style.display = state.near ? "block" : "none";
    if (!state.layout || !state.near) return;
    card.style.order = String(Math.round(state.layout.top));
    title.textContent = `${element.id ? `#${element.id}` : "scene"} · ${describeDrivers(element)}`;
    for (const drawPhase of phases) drawPhase(state, state.layout.marks);
  }

  // A frame late, so that the scene's animations have been made.
  const unsubscribe = scene.subscribe(() => scheduleWrite(draw));
  draw();
  return () => {
    unsubscribe();
    unschedule(draw);
    card.remove();
    if (!panel.firstChild) panel.remove();
  };
}
