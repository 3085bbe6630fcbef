"use client";
import { Fragment, type ReactElement } from "react";
import { useStore } from "zustand";
import { useDeckContext } from "../context.js";

function KeyList(): ReactElement {
  const { deck, labels } = useDeckContext();
  const rows = [
    { keys: ["→", "↓", "Space", "Page Down"], action: labels.next },
    { keys: ["←", "↑", "Page Up"], action: labels.previous },
    { keys: ["Home", "End"], action: labels.firstAndLast },
    { keys: ["1…9 Enter"], action: labels.goTo },
    { keys: ["B", "."], action: labels.blackout },
    { keys: ["K"], action: `${labels.play} / ${labels.pause}` },
    { keys: ["O"], action: labels.overview },
    { keys: ["F"], action: labels.fullscreen },
    { keys: ["P"], action: labels.presenter },
    { keys: ["?"], action: labels.keys },
  ];
  return (
    <div data-deck="help" onClick={() => deck.screen.setState({ help: false })}>
      <dl>
        {rows.map(({ keys, action }, row) => (
          <Fragment key={row}>
            <dt>
              {keys.map((key) => (
                <kbd key={key}>{key}</kbd>
              ))}
            </dt>
            <dd>{action}</dd>
          </Fragment>
        ))}
      </dl>
    </div>
  );
}

/** What keys put over the slides: the list of keys, the number being typed, and the black screen. */
export function Overlays(): ReactElement {
  const { screen } = useDeckContext().deck;
  const { help, typedNumber, blackout } = useStore(screen);
  return (
    <>
      <div data-deck="overlays" role="status">
        {help && <KeyList />}
        {typedNumber !== "" && <div data-deck="number">{typedNumber}</div>}
      </div>
      {blackout && <div data-deck="blackout" onClick={() => screen.setState({ blackout: false })} />}
    </>
  );
}
