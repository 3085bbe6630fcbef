const KEY = "scrollreelTheme";

export function switchTheme(): void {
  const { dataset } = document.documentElement;
  const dark = dataset.theme ? dataset.theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  dataset.theme = dark ? "light" : "dark";
  try {
    localStorage.setItem(KEY, dataset.theme);
  } catch {
    // Where storage is blocked, the choice lasts for this page.
  }
}

/** Takes the theme that the reader has chosen on another of the site's pages, now and whenever it changes. */
export function followTheme(): void {
  function apply(): void {
    try {
      document.documentElement.dataset.theme = localStorage.getItem(KEY) ?? "";
    } catch {
      // Where storage is blocked, the system's theme stays.
    }
  }
  apply();
  addEventListener("storage", apply);
}
