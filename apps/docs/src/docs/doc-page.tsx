import type { ReactElement } from "react";
import type { Doc } from "../../content/catalog.js";
import { renderMarkdown } from "../../content/markdown.js";
import { outline } from "../../content/outline.js";

interface ListProps {
  docs: readonly Doc[];
  root: string;
}

const grouped = (docs: readonly Doc[]): [string, Doc[]][] =>
  [...new Set(docs.map((doc) => doc.group))].map((group) => [group, docs.filter((doc) => doc.group === group)]);

/** A title without the words that its group already says. */
const shortTitle = ({ title }: Doc): string =>
  title
    .replace(/^(Migrating from|From) | reference$/g, "")
    .replace(/^[a-z](?=[a-z]* )/, (first) => first.toUpperCase());

function PageList({ docs, root, current }: ListProps & { current: Doc }): ReactElement[] {
  return grouped(docs).map(([group, pages]) => (
    <div key={group}>
      <p className="label">{group}</p>
      <ul>
        {pages.map((doc) => (
          <li key={doc.slug}>
            <a href={`${root}docs/${doc.slug}/`} aria-current={doc === current ? "page" : undefined}>
              {shortTitle(doc)}
            </a>
          </li>
        ))}
      </ul>
    </div>
  ));
}

export async function docPage(doc: Doc, docs: readonly Doc[], root: string): Promise<ReactElement> {
  const sections = outline(doc.markdown).filter(({ depth }) => depth === 2 || depth === 3);
  const at = docs.indexOf(doc);
  const pages = <PageList docs={docs} root={root} current={doc} />;
  return (
    <div className="docs">
      <nav className="sidebar" aria-label="Documentation">
        {pages}
      </nav>
      <details className="drawer">
        <summary>All pages</summary>
        <nav aria-label="Documentation">{pages}</nav>
      </details>
      <article>
        <p className="label">{doc.group}</p>
        <div className="prose" dangerouslySetInnerHTML={{ __html: await renderMarkdown(doc, root) }} />
        <nav className="neighbours" aria-label="Nearby pages">
          {Object.entries({ prev: docs[at - 1], next: docs[at + 1] }).map(
            ([rel, other]) =>
              other && (
                <a key={rel} rel={rel} href={`${root}docs/${other.slug}/`}>
                  <span className="label">{rel === "prev" ? "Previous" : "Next"}</span> {other.title}
                </a>
              ),
          )}
        </nav>
      </article>
      {sections.length > 1 && (
        <nav className="contents" aria-label="On this page">
          <p className="label">On this page</p>
          {sections.map(({ id, depth, heading }) => (
            <a key={id} href={`#${id}`} data-depth={depth}>
              {heading}
            </a>
          ))}
        </nav>
      )}
    </div>
  );
}

export function DocsIndex({ docs, root }: ListProps): ReactElement {
  return (
    <div className="page">
      <div className="intro">
        <h1>Documentation</h1>
        <p>Start with a guide, look up an export, or bring a page over from another library.</p>
      </div>
      {grouped(docs).map(([group, pages]) => (
        <section key={group} className="shelf">
          <h2>{group}</h2>
          <ul>
            {pages.map((doc) => (
              <li key={doc.slug}>
                <a href={`${root}docs/${doc.slug}/`}>
                  <b>{shortTitle(doc)}</b>
                  <span>{outline(doc.markdown)[0]?.text.split(/(?<=\.) /)[0]}</span>
                </a>
              </li>
            ))}
          </ul>
        </section>
      ))}
    </div>
  );
}
