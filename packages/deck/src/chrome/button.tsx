"use client";
import type { ButtonHTMLAttributes, ReactElement } from "react";
import { useDeckModel } from "../context.js";
import { focusDeck } from "../page/focus.js";

const ICONS = {
  previous: "m14.5 6-6 6 6 6",
  next: "m9.5 6 6 6-6 6",
  play: "M8 5.5v13l10.5-6.5z",
  pause: "M9 6v12M15 6v12",
  overview: "M5 5h5v5H5zM14 5h5v5h-5zM5 14h5v5H5zM14 14h5v5h-5z",
  fullscreen: "M5 9V5h4M15 5h4v4M19 15v4h-4M9 19H5v-4",
  presenter: "M4 5h16v11H4zM9 20h6M12 16v4",
  reset: "M5.5 13a6.5 6.5 0 1 0 2-5.5L5 10M5 5v5h5",
};

interface ButtonProps extends ButtonHTMLAttributes<HTMLButtonElement> {
  icon: keyof typeof ICONS;
  label: string;
  onPress(): void;
}

export function Button({ icon, label, onPress, ...rest }: ButtonProps): ReactElement {
  const deck = useDeckModel();
  return (
    <button
      type="button"
      data-deck="button"
      data-action={icon}
      aria-label={label}
      title={label}
      {...rest}
      onClick={({ detail: clicks }) => {
        // After a click Space should go on through the deck, not press this button again.
        if (clicks > 0 && deck.root) focusDeck(deck.root);
        onPress();
      }}
    >
      <svg viewBox="0 0 24 24" aria-hidden="true">
        <path d={ICONS[icon]} />
      </svg>
    </button>
  );
}
