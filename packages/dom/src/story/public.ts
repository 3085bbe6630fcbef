// Scenes, stories and animations for pages without React.
import type { Animation, PhaseName, Phases, ProgressInput, Source } from "@scrollreel/core";
import { fail, mapSource } from "@scrollreel/core/internal";
import { bind, planAnimation } from "../drivers/binding.js";
import { sourceOfProgress } from "../drivers/progress-source.js";
import { combine } from "../platform/cleanup.js";
import { watchCrossings, type CrossingCallbacks } from "../scroll/crossings.js";
import type { Stops } from "../scroll/group.js";
import type { Placement } from "../scroll/measure.js";
import type { SceneOptions, ScrollOptions } from "../scroll/options.js";
import { reportWrongStops } from "./misuse.js";
import { createScene } from "./scene.js";
import { createStory, type StoryControls, type StoryOptions } from "./story.js";

export interface ScrollScene {
  readonly phases: Source<Phases>;
  /** One phase as a source, for anything that takes `progress`. Default: "through". */
  progress(phase?: PhaseName): Source;
  /** Animates an element by this scene's phases, until the returned function is called. */
  animate(element: HTMLElement | SVGElement, animation: Animation): () => void;
  /** Stops following the scroll, and stops this scene's animations. */
  dispose(): void;
}

export interface PageOptions extends CrossingCallbacks {
  /** Named places, each a share of the page's hold from 0 to 1, for `scrollToPage` and snap. Default: none. */
  stops?: Stops;
}

export interface ScrollStory extends StoryControls {
  /** Makes an element one of the story's pages, until the scene is disposed of. */
  addPage(element: HTMLElement, options?: PageOptions): ScrollScene;
  dispose(): void;
}

function check(element: Element, call: string): void {
  if (!element?.tagName) fail(`${call} got ${element} for its element. Pass one that is in the page.`);
}

function attachScene(element: Element, options: Placement & CrossingCallbacks): ScrollScene {
  check(element, "a scene");
  const scene = createScene();
  const cleanups = new Set([scene.attach(element, options), watchCrossings(scene, { current: options })]);
  return {
    phases: scene,
    progress: (phase = "through") => mapSource(scene, (state) => state[phase]),
    animate(target, animation) {
      check(target, "animate");
      const binding = bind(target);
      binding.update(planAnimation(animation, target.localName), { scene });
      cleanups.add(binding.stop);
      return () => {
        const running = cleanups.delete(binding.stop);
        if (running) binding.stop();
      };
    },
    dispose() {
      combine(...cleanups)();
      cleanups.clear();
    },
  };
}

/** Gives a block of the page its phases. */
export function scrollScene(
  element: HTMLElement | SVGElement,
  options: SceneOptions & CrossingCallbacks = {},
): ScrollScene {
  return attachScene(element, options);
}

/** A run of pages within an element, with snap and a current page. Their layout is left to your CSS. */
export function scrollStory(element: HTMLElement, options: ScrollOptions & StoryOptions = {}): ScrollStory {
  check(element, "a story");
  const story = createStory();
  const detach = story.attach(element, { current: options });
  const pages = new Set<ScrollScene>();
  return {
    scrollToPage: story.scrollToPage,
    addPage(pageElement, pageOptions) {
      if (process.env.NODE_ENV !== "production") reportWrongStops(pageOptions?.stops);
      const scene = attachScene(pageElement, { ...options, ...pageOptions, frame: { current: element } });
      const member = { scene: scene.phases, stops: { current: pageOptions?.stops } };
      const page: ScrollScene = {
        ...scene,
        dispose() {
          pages.delete(page);
          story.pages.delete(member);
          scene.dispose();
        },
      };
      pages.add(page);
      story.pages.add(member);
      return page;
    },
    dispose() {
      detach();
      pages.forEach((page) => page.dispose());
    },
  };
}

/** Animates an element by any progress, which the animation's phases share equally. Returns a way to stop. */
export function animate(element: HTMLElement | SVGElement, animation: Animation, progress: ProgressInput): () => void {
  check(element, "animate");
  const source = sourceOfProgress(progress);
  const binding = bind(element);
  binding.update(planAnimation(animation, element.localName), source);
  return binding.stop;
}
