import type { ReactElement } from "react";
import { IconButton } from "../controls/fields.js";
import { Search } from "./search.js";

function switchTheme(): void {
  const { dataset } = document.documentElement;
  const dark = dataset.theme ? dataset.theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  dataset.theme = dark ? "light" : "dark";
  try {
    localStorage.scrollreelTheme = dataset.theme;
  } catch {
    // Where storage is blocked, the choice lasts for this page.
  }
}

export function Tools({ root }: { root: string }): ReactElement {
  return (
    <>
      <Search root={root} />
      <IconButton icon="theme" label="Switch between light and dark" onClick={switchTheme} />
    </>
  );
}
