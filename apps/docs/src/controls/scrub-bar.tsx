import type { CSSProperties, InputHTMLAttributes, ReactElement } from "react";
import { useProgressValue, type Source } from "scrollreel";

const STEPS = 1000;

export function ScrubBar(
  props: { progress: Source; onSeek(progress: number): void } & InputHTMLAttributes<HTMLInputElement>,
): ReactElement {
  const { progress, onSeek, ...rest } = props;
  const value = useProgressValue(progress, (share) => Math.round(share * STEPS));
  return (
    <input
      type="range"
      aria-label="Position"
      max={STEPS}
      value={value}
      style={{ "--to": value / STEPS } as CSSProperties}
      onChange={({ target }) => onSeek(target.valueAsNumber / STEPS)}
      {...rest}
    />
  );
}
