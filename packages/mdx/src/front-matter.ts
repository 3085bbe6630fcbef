import type { Yaml } from "mdast";
import { isMap, isNode, LineCounter, parseDocument } from "yaml";
import { attribute, type Attribute } from "./jsx.js";
import type { Located, Report } from "./report.js";
import { checkDeckProp, isDeckProp } from "./settings.js";

/** YAML does no arithmetic, so 4/3 and 4:3 arrive as text. */
function readRatio(value: unknown): unknown {
  const sides = typeof value === "string" ? /^([\d.]+)\s*[/:]\s*([\d.]+)$/.exec(value) : null;
  return sides ? Number(sides[1]) / Number(sides[2]) : value;
}

/** The deck's props, from the YAML at the top of the file. */
export function readFrontMatter(node: Yaml, report: Report): Attribute[] {
  if (node.value.trim() === "") return [];
  const lineCounter = new LineCounter();
  const document = parseDocument(node.value, { lineCounter, prettyErrors: false });

  function locate(offset: number): Located {
    const { line, col } = lineCounter.linePos(offset);
    // The YAML starts under the file's first line.
    return { position: { start: { line: line + 1, column: col } } };
  }

  const [error] = document.errors;
  if (error) report.fail(`the front matter is not valid YAML: ${error.message}.`, locate(error.pos[0]));
  if (!isMap(document.contents)) {
    report.fail(
      "the file starts with ---, which opens front matter, but no settings follow. Write them as in theme: dark, " +
        "or start the first slide without ---.",
      node,
    );
  }

  const attributes: Attribute[] = [];
  for (const pair of document.contents.items) {
    const key = String(pair.key);
    const at = locate(pair.key.range[0]);
    // As an attribute, a title would be a tooltip over every slide.
    const name = key === "title" ? "aria-label" : key;
    if (!isDeckProp(name)) {
      report.warn(`"${key}" is not a prop of Deck, and is left out. A slide's props go in <Slide />.`, at);
      continue;
    }
    const written: unknown = report.check(() => (isNode(pair.value) ? pair.value.toJS(document) : null), at);
    const value = name === "aspectRatio" ? readRatio(written) : written;
    report.check(() => checkDeckProp(name, value), at);
    attributes.push(attribute(name, value));
  }
  return attributes;
}
