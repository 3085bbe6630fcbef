import { useCallback, useEffect, useRef, useState, type KeyboardEvent, type ReactElement } from "react";
import { IconButton } from "../controls/fields.js";
import { Icon } from "../controls/icon.js";
import type { Find } from "./search-index.js";

async function loadSearch(root: string): Promise<Find> {
  const [{ createSearch }, response] = await Promise.all([import("./search-index.js"), fetch(`${root}search.json`)]);
  return createSearch(await response.json());
}

/** Arrow keys move real focus between the field and the results, and Enter in the field opens the first. */
function navigate(event: KeyboardEvent<HTMLDialogElement>): void {
  const stops = [...event.currentTarget.querySelectorAll<HTMLElement>("input, a")];
  const at = stops.indexOf(event.target as HTMLElement);
  if (event.key === "ArrowDown" || event.key === "ArrowUp") {
    event.preventDefault();
    stops.at((at + (event.key === "ArrowDown" ? 1 : -1)) % stops.length)?.focus();
  } else if (event.key === "Enter" && at === 0) {
    event.preventDefault();
    stops[1]?.click();
  }
}

export function Search({ root }: { root: string }): ReactElement {
  const dialog = useRef<HTMLDialogElement>(null);
  const [find, setFind] = useState<Find>();
  const [failed, setFailed] = useState(false);
  const [query, setQuery] = useState("");

  const open = useCallback(() => {
    dialog.current?.showModal();
    if (find) return;
    setFailed(false);
    loadSearch(root).then(
      (loaded) => setFind(() => loaded),
      () => setFailed(true),
    );
  }, [find, root]);
  const close = (): void => dialog.current?.close();

  useEffect(() => {
    function onKey(event: globalThis.KeyboardEvent): void {
      const typing = (event.target as Element).closest?.("input, select, textarea");
      if ((event.key === "/" && !typing) || (event.key === "k" && (event.metaKey || event.ctrlKey))) {
        event.preventDefault();
        open();
      }
    }
    addEventListener("keydown", onKey);
    return () => removeEventListener("keydown", onKey);
  }, [open]);

  const results = find?.(query) ?? [];
  let status = results.length ? `${results.length} found` : `Nothing matches “${query}”.`;
  if (!query.trim()) status = "Search the guides and the reference.";
  else if (!find) status = "Loading…";
  if (failed) status = "The search index did not load. Close this and try again.";

  return (
    <>
      <button type="button" className="search-button" aria-label="Search" aria-keyshortcuts="/" onClick={open}>
        <Icon name="search" />
        <span>Search</span>
        <kbd aria-hidden>/</kbd>
      </button>
      <dialog
        ref={dialog}
        className="search"
        aria-label="Search the docs"
        onKeyDown={navigate}
        onClick={(event) => event.target === dialog.current && close()}
      >
        <div className="search-field">
          <Icon name="search" />
          <input
            aria-label="Search terms"
            placeholder="Search"
            value={query}
            onChange={(event) => setQuery(event.target.value)}
          />
          <IconButton icon="close" label="Close" onClick={close} />
        </div>
        <ul>
          {results.map(({ id, page, heading, text }) => (
            <li key={id}>
              <a href={root + id} onClick={close}>
                <b>{heading}</b> <small>{page}</small>
                <span>{text}</span>
              </a>
            </li>
          ))}
        </ul>
        <p role="status">{status}</p>
      </dialog>
    </>
  );
}
