/** Serves every Copy button, whether React or Markdown made it. Each copies the `<pre>` beside it. */
export async function copyOnClick({ target }: MouseEvent): Promise<void> {
  const button = (target as Element).closest?.("[data-copy]");
  const code = button?.parentElement?.querySelector("pre");
  if (!button || !code) return;
  try {
    await navigator.clipboard.writeText(code.textContent);
    button.textContent = "Copied";
  } catch {
    // The clipboard needs HTTPS and permission. The reader's own shortcut does not.
    getSelection()?.selectAllChildren(code);
    button.textContent = "Selected";
  }
  setTimeout(() => {
    button.textContent = "Copy";
  }, 1600);
}
