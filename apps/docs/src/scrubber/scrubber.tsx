import { useEffect, useEffectEvent, useState, type ReactElement } from "react";
import type { AppProps } from "../apps.js";
import { Icon } from "../controls/icon.js";
import { droppedFiles } from "./dropped-files.js";
import { useMaterial } from "./use-material.js";
import { Workbench } from "./workbench.js";

export function Scrubber({ root }: AppProps): ReactElement {
  const { material, serial, error, open } = useMaterial(`${root}art/sprite/reel.json`);
  const [dragging, setDragging] = useState(false);

  // The whole window takes a drop, since a near miss would make the browser leave the page for the file.
  const onDrag = useEffectEvent((event: DragEvent) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    setDragging(event.type === "dragover");
    if (event.type === "drop") open(droppedFiles(event.dataTransfer));
  });
  useEffect(() => {
    const listening = new AbortController();
    for (const type of ["dragover", "dragleave", "drop"] as const) {
      addEventListener(type, (event) => onDrag(event), { signal: listening.signal });
    }
    return () => listening.abort();
  }, []);

  return (
    <div className="page tool">
      <div className="tool-head">
        <div className="intro">
          <h1>Sprite scrubber</h1>
          <p>Try your own artwork, then copy the JSX. Files stay in this browser.</p>
        </div>
        <label className="drop" data-dragging={dragging}>
          <Icon name="upload" />
          <span>
            <b>Drop or choose files</b> A sheet with its atlas, a sheet alone, or a set of frames
          </span>
          <input
            type="file"
            multiple
            onChange={({ target }) => {
              if (target.files?.length) open([...target.files]);
              // The same files can then be chosen again, after an edit.
              target.value = "";
            }}
          />
        </label>
      </div>
      {error && (
        <p className="alert" role="alert">
          {error}
        </p>
      )}
      {material ? <Workbench key={serial} material={material} /> : <div className="panel placeholder" />}
    </div>
  );
}
