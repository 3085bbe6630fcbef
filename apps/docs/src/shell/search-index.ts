import MiniSearch from "minisearch";

/** One section of a page. */
export interface SearchEntry {
  /** Its address, from the site's root. */
  id: string;
  page: string;
  heading: string;
  text: string;
}

export type Find = (query: string) => SearchEntry[];

/** Each result's text is cut to the part round its first match. */
export function createSearch(entries: readonly SearchEntry[]): Find {
  const index = new MiniSearch<SearchEntry>({
    fields: ["heading", "page", "text"],
    storeFields: ["heading", "page", "text"],
    tokenize: (text) => text.split(/[^\p{L}\p{N}]+/u),
    searchOptions: {
      // A heading that lists many names would otherwise beat the section that is about the one asked for.
      boostDocument: (_id, _term, stored) => 1 / Math.sqrt(`${stored?.heading}`.split(" ").length),
      prefix: true,
      fuzzy: 0.15,
      combineWith: "AND",
      boost: { heading: 6, page: 2 },
    },
  });
  index.addAll(entries);
  return (query) =>
    index
      .search(query)
      .slice(0, 12)
      .map(({ id, page, heading, text, terms }) => {
        const start = text.lastIndexOf(" ", text.toLowerCase().indexOf(terms[0]) - 30) + 1;
        return { id, page, heading, text: (start ? "…" : "") + text.slice(start, start + 160) };
      });
}
