import type { ReactElement } from "react";
import { highlight } from "../../content/highlight.js";
import { ExampleCards } from "./example-cards.js";
import type { Example } from "./examples.js";

const sources = import.meta.glob<string>("../examples/*", { query: "?raw", import: "default", eager: true });

async function listing(file: string): Promise<{ file: string; html: string }> {
  const source = sources[`../examples/${file}`];
  if (source === undefined) throw new Error(`The list of examples names ${file}, which src/examples does not hold.`);
  return { file, html: await highlight(source, file.slice(file.lastIndexOf(".") + 1)) };
}

/** An example, and below it the very files that it runs. */
export async function examplePage(example: Example, demo: ReactElement, root: string): Promise<ReactElement> {
  const listings = await Promise.all(example.files.map(listing));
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
          {listings.map(({ file, html }, at) => (
            <details key={file} open={at === 0}>
              <summary>{file}</summary>
              <div className="code">
                <div dangerouslySetInnerHTML={{ __html: html }} />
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
        <p>Four complete pages. Each ends with its source, for you to copy.</p>
      </div>
      <ExampleCards root={root} heading="h2" />
    </div>
  );
}
