import type { ReactElement } from "react";
import { IconButton } from "../controls/fields.js";
import { Search } from "./search.js";
import { switchTheme } from "./theme.js";

export function Tools({ root }: { root: string }): ReactElement {
  return (
    <>
      <Search root={root} />
      <IconButton icon="theme" label="Switch between light and dark" onClick={switchTheme} />
    </>
  );
}
