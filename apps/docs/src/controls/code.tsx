import type { ReactElement } from "react";

// Code that changes as the reader works is our own short JSX, which does not justify sending a grammar to the browser.
const TOKEN =
  /("(?:\\.|[^"\\\n])*")|\b(import|from|export|const|function|return)\b|(\b[A-Z]\w*|\b\w+(?=\())|(-?\b\d[\d.]*)/;
const KINDS = [undefined, "string", "keyword", "function", "constant"];

/** Highlighted JSX with a Copy button. */
export function Code({ children }: { children: string }): ReactElement {
  return (
    <div className="code">
      <pre tabIndex={0}>
        <code>
          {children.split(TOKEN).map((text, at) => {
            const kind = KINDS[at % KINDS.length];
            if (!text || !kind) return text;
            return (
              <span key={at} style={{ color: `var(--code-token-${kind})` }}>
                {text}
              </span>
            );
          })}
        </code>
      </pre>
      <button type="button" className="copy" data-copy aria-live="polite">
        Copy
      </button>
    </div>
  );
}
