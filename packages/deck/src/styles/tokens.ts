// Each is read where it is used, so that a variable can be set on the page, on a deck or on one slide.
export const background = "var(--deck-background,light-dark(#fcfbf8,#12131a))";
export const color = "var(--deck-color,light-dark(#1b1c26,#f1f0f7))";
export const muted = "var(--deck-muted,light-dark(#5a5c6e,#a7a9bd))";
export const accent = "var(--deck-accent,light-dark(#5140d9,#a79dff))";
export const surface = "var(--deck-surface,light-dark(#f1efe9,#1d1f2a))";
export const line = "var(--deck-line,light-dark(#1b1c2624,#f1f0f729))";
/** The space between blocks, whatever their own font size. */
export const blockGap = "calc(var(--deck-font-size,32px)*.75)";
export const font = 'var(--deck-font,Inter,"Segoe UI Variable",system-ui,-apple-system,"Helvetica Neue",sans-serif)';
export const mono = 'var(--deck-code-font,ui-monospace,"SF Mono",Menlo,Consolas,"DejaVu Sans Mono",monospace)';
