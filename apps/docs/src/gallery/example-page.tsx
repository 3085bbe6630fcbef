import type { ReactElement } from "react";
import { highlight } from "../../content/highlight.js";
import { ExampleCards } from "./example-cards.js";
import type { Example } from "./examples.js";

const sources = import.meta.glob<string>("../examples/*", { query: "?raw", import: "default", eager: true });

/** An example, and below it the very files that it runs. */
export async function examplePage(example: Example, demo: ReactElement, root: string): Promise<ReactElement> {
  const listings = await Promise.all(
    example.files.map((file) => highlight(sources[`../examples/${file}`]!, file.split(".").at(-1)!)),
  );
  return (
    <>
      <div className="example-bar">
        <p>
          <a href={`${root}examples/`}>Examples</a> / {example.title}
        </p>
        <a href="#source">View source ↓</a>
      </div>
      {demo}
      <section id="source" className="page source" aria-labelledby="source-title">
        <div>
          <h2 id="source-title">The source</h2>
          <p>{example.summary} These files are the whole page.</p>
        </div>
        <div>
          {example.files.map((file, at) => (
            <details key={file} open={at === 0}>
              <summary>{file}</summary>
              <div className="code">
                <div dangerouslySetInnerHTML={{ __html: listings[at]! }} />
                <button type="button" className="copy" data-copy aria-live="polite">
                  Copy
                </button>
              </div>
            </details>
          ))}
        </div>
      </section>
    </>
  );
}

export function ExamplesIndex({ root }: { root: string }): ReactElement {
  return (
    <div className="page">
      <div className="intro">
        <h1>Examples</h1>
        <p>Three complete pages. Each ends with its source, for you to copy.</p>
      </div>
      <ExampleCards root={root} heading="h2" />
    </div>
  );
}
