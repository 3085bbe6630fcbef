import type { CodeTokenKind } from "./lines.js";

/** The TextMate scopes of each kind of token. The most specific scope wins, so "plain" can make exceptions. */
export const scopesOfKind: Record<CodeTokenKind | "plain", string[]> = {
  plain: ["meta.embedded", "meta.template.expression", "string.unquoted.argument"],
  comment: ["comment", "markup.quote"],
  keyword: ["keyword", "storage", "variable.language", "markup.heading", "punctuation.definition.list"],
  string: ["string", "markup.inline.raw", "markup.raw", "markup.underline.link"],
  constant: ["constant", "support.constant", "keyword.other.unit", "meta.separator", "meta.diff.range"],
  function: ["entity.name.function", "support.function", "entity.name.command", "meta.function-call.generic"],
  type: ["entity.name.type", "entity.name.class", "entity.other.inherited-class", "support.type", "support.class"],
  tag: ["entity.name.tag", "support.class.component"],
  attribute: ["entity.other.attribute-name", "support.type.property-name", "entity.name.tag.yaml"],
  inserted: ["markup.inserted"],
  deleted: ["markup.deleted"],
};
