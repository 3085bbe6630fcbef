import type { ReactElement } from "react";
import { Animator, useProgressValue, type Animation, type PhaseName, type Progress } from "scrollreel";

const fill: Animation = { through: { style: { width: ["0%", "100%"] } } };
const phases: PhaseName[] = ["in", "hold", "out", "through"];

function Meter({ phase, progress }: { phase: PhaseName; progress: Progress }): ReactElement {
  const value = useProgressValue(progress, (share) => share.toFixed(2));
  return (
    <div className="meter" data-phase={phase}>
      <span>{phase}</span>
      <b>{value}</b>
      <i>
        <Animator as="span" animation={fill} progress={progress} />
      </i>
    </div>
  );
}

/** The four phases of the enclosing scene, live. */
export function PhaseMeters(): ReactElement {
  return (
    <div className="meters" aria-hidden>
      {phases.map((phase) => (
        <Meter key={phase} phase={phase} progress={phase} />
      ))}
    </div>
  );
}
