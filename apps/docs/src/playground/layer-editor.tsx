import type { CSSProperties, ReactElement } from "react";
import type { PhaseName } from "scrollreel";
import { easings } from "../controls/easings.js";
import { IconButton, NumberField, Select } from "../controls/fields.js";
import { moves, phasesOf, presets, type Layer, type Parameter, type Range } from "./layers.js";

const STEP = 0.05;

const toHundredths = (share: number): number => Math.round(share * 100) / 100;

function RangeEditor({
  phase,
  range: [from, to],
  onChange,
}: {
  phase: PhaseName;
  range: Range;
  onChange(range: Range): void;
}): ReactElement {
  const slider = { type: "range", max: 1, step: STEP };
  return (
    <div className="span" data-phase={phase}>
      <span>{phase}</span>
      <div style={{ "--from": from, "--to": to } as CSSProperties}>
        <input
          {...slider}
          aria-label={`Start of ${phase}`}
          value={from}
          onChange={({ target }) => onChange([toHundredths(Math.min(target.valueAsNumber, to - STEP)), to])}
        />
        <input
          {...slider}
          aria-label={`End of ${phase}`}
          value={to}
          onChange={({ target }) => onChange([from, toHundredths(Math.max(target.valueAsNumber, from + STEP))])}
        />
      </div>
      <span className="readout">
        {from.toFixed(2)}–{to.toFixed(2)}
      </span>
    </div>
  );
}

export function LayerEditor({
  layer,
  onChange,
  onRemove,
}: {
  layer: Layer;
  onChange(layer: Layer): void;
  onRemove(): void;
}): ReactElement {
  const { preset, values, ranges, easing } = layer;
  return (
    <fieldset className="panel layer">
      <legend>{preset}</legend>
      <IconButton icon="close" label={`Remove ${preset}`} onClick={onRemove} />
      <div className="layer-fields">
        {Object.entries<Parameter>(presets[preset].parameters).map(([name, start], at) => {
          const set = (value: string | number = 0): void => onChange({ ...layer, values: values.with(at, value) });
          return Array.isArray(start) ? (
            <Select key={name} label={name} options={start} value={`${values[at]}`} onChange={set} />
          ) : (
            <NumberField key={name} label={name} step="any" value={Number(values[at])} onChange={set} />
          );
        })}
        {moves(layer) && (
          <Select
            label="easing"
            options={easings}
            value={easing}
            onChange={(next) => onChange({ ...layer, easing: next })}
          />
        )}
      </div>
      {moves(layer) &&
        phasesOf(layer).map((phase) => (
          <RangeEditor
            key={phase}
            phase={phase}
            range={ranges[phase] ?? [0, 1]}
            onChange={(range) => onChange({ ...layer, ranges: { ...ranges, [phase]: range } })}
          />
        ))}
    </fieldset>
  );
}
