import { useSyncExternalStore, type ReactElement } from "react";
import type { DeckMode } from "scrollreel/deck";
import Slides from "./talk.mdx";
import "./talk.css";

const modes: DeckMode[] = ["present", "scroll", "print"];

/** The mode in the address. Without one, a phone scrolls. */
function chosenMode(): DeckMode {
  const asked = new URLSearchParams(location.search).get("mode");
  const isPhone = matchMedia("(pointer: coarse) and (max-width: 40rem)").matches;
  return modes.find((mode) => mode === asked) ?? (isPhone ? "scroll" : "present");
}

/** The mode is chosen once, so that turning the phone does not change it. */
let openingMode: DeckMode | undefined;
function currentMode(): DeckMode {
  openingMode ??= chosenMode();
  return openingMode;
}

const serverMode = (): DeckMode => "present";
const neverChanges = () => (): void => {};

export function TalkPage(): ReactElement {
  const current = useSyncExternalStore(neverChanges, currentMode, serverMode);
  return (
    <div className="keynote-page">
      <nav aria-label="Mode">
        {modes.map((mode) => (
          <a key={mode} href={`?mode=${mode}`} aria-current={mode === current}>
            {mode}
          </a>
        ))}
      </nav>
      <Slides mode={current} />
    </div>
  );
}
