import { useRef, useState, type ReactElement } from "react";
import { Code } from "../controls/code.js";
import { LayerEditor } from "./layer-editor.js";
import { createLayer, presets, toAnimation, toCode, type Layer, type PresetName } from "./layers.js";
import { Preview } from "./preview.js";

const opening: Layer[] = [
  createLayer("Sticky"),
  { ...createLayer("Zoom"), ranges: { in: [0.1, 0.9], out: [0.1, 0.9] }, easing: "easeInOutCubic" },
  createLayer("Fade"),
];

export function Playground(): ReactElement {
  const [layers, setLayers] = useState(opening);
  const palette = useRef<HTMLFieldSetElement>(null);
  const uses = (preset: PresetName): boolean => layers.some((layer) => layer.preset === preset);
  const toggle = (preset: PresetName): void =>
    setLayers(uses(preset) ? layers.filter((layer) => layer.preset !== preset) : [...layers, createLayer(preset)]);

  function remove(preset: PresetName): void {
    toggle(preset);
    // The button that had focus is about to go.
    palette.current?.querySelector<HTMLElement>(`[name=${preset}]`)?.focus({ preventScroll: true });
  }

  return (
    <div className="page tool">
      <div className="intro">
        <h1>Animation playground</h1>
        <p>Combine presets, choose when each one moves, and copy the code.</p>
      </div>
      <div className="playground">
        <Preview animation={toAnimation(layers)} />
        <div className="layers">
          <fieldset ref={palette} className="chips">
            <legend className="label">Presets, applied in the order picked</legend>
            {(Object.keys(presets) as PresetName[]).map((preset) => (
              <button
                key={preset}
                type="button"
                name={preset}
                aria-pressed={uses(preset)}
                onClick={() => toggle(preset)}
              >
                {preset}
              </button>
            ))}
          </fieldset>
          {layers.map((layer, at) => (
            <LayerEditor
              key={layer.preset}
              layer={layer}
              onChange={(next) => setLayers(layers.with(at, next))}
              onRemove={() => remove(layer.preset)}
            />
          ))}
        </div>
        <Code>{toCode(layers)}</Code>
      </div>
    </div>
  );
}
