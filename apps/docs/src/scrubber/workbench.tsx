import { useState, type ReactElement } from "react";
import { Code } from "../controls/code.js";
import { easings } from "../controls/easings.js";
import { NumberField, Select } from "../controls/fields.js";
import { cutSheet, guessGrid, type Grid } from "./grid.js";
import { explain, type Material } from "./read-files.js";
import { clipInput, snippet, type Settings } from "./snippet.js";
import { Viewer } from "./viewer.js";

const gridFields = [
  { key: "columns", label: "Columns", min: 1, max: 256 },
  { key: "rows", label: "Rows", min: 1, max: 256 },
  { key: "count", label: "Cells used", min: 1, placeholder: "All" },
  { key: "offset", label: "Margin", min: 0, placeholder: "0" },
  { key: "gap", label: "Gap", min: 0, placeholder: "0" },
] as const;

export function Workbench({ material }: { material: Material }): ReactElement {
  const { kind, images } = material;
  const [settings, setSettings] = useState<Settings>({ easing: "linear", drive: "scroll" });
  const change = (changes: Partial<Settings>): void => setSettings({ ...settings, ...changes });
  const [asked, setAsked] = useState<Grid>(() => (kind === "sheet" ? guessGrid(material.atlas) : {}));
  // The last grid that fitted stays on show while another is being typed.
  const [{ atlas, grid }, setCut] = useState(() => ({
    grid: asked,
    atlas: kind === "sheet" ? cutSheet(material, asked) : material.atlas,
  }));
  const [misfit, setMisfit] = useState<string>();

  function recut(next: Grid): void {
    setAsked(next);
    try {
      setCut({ grid: next, atlas: cutSheet(material, next) });
      setMisfit(undefined);
    } catch (error) {
      setMisfit(explain(error));
    }
  }

  const clip = atlas.clips[settings.clip ?? -1] && settings.clip;
  const clips = atlas.clips.map(({ name, frames }, at) => [`${at}`, `${name} (${frames.length})`] as const);
  return (
    <div className="workbench">
      <Viewer atlas={atlas} names={images} named={kind === "atlas"} {...settings} clip={clip} />
      <div className="panel settings">
        {kind === "sheet" && (
          <fieldset>
            <legend>Grid</legend>
            {gridFields.map(({ key, ...field }) => (
              <NumberField
                key={key}
                {...field}
                value={asked[key]}
                onChange={(value) => recut({ ...asked, [key]: value })}
              />
            ))}
            {misfit && (
              <p className="alert" role="alert">
                {misfit}
              </p>
            )}
          </fieldset>
        )}
        <fieldset>
          <legend>Playback</legend>
          <Select
            label="Clip"
            value={`${clip ?? ""}`}
            options={[["", `Every frame (${atlas.frames.length})`], ...clips]}
            onChange={(value) => change({ clip: value ? Number(value) : undefined })}
          />
          <Select label="Easing" value={settings.easing} options={easings} onChange={(easing) => change({ easing })} />
          <NumberField
            label="Frames a second"
            min={0.1}
            max={240}
            step="any"
            placeholder="Automatic"
            value={settings.fps}
            onChange={(fps) => change({ fps })}
          />
          <Select<Settings["drive"]>
            label="The JSX follows"
            value={settings.drive}
            options={[
              ["scroll", "Scroll"],
              ["clock", "The clock"],
            ]}
            onChange={(drive) => change({ drive })}
          />
        </fieldset>
        <p className="hint">
          Scroll over the preview to scrub. There or on the slider, <kbd>←</kbd> <kbd>→</kbd> step, <kbd>Home</kbd>{" "}
          <kbd>End</kbd> jump, and <kbd>Space</kbd> plays.
        </p>
      </div>
      <Code>{snippet(material, grid, clipInput(atlas.clips, clip), settings)}</Code>
    </div>
  );
}
