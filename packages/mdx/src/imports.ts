import type { ImportDeclaration, Program } from "estree";
import type { Root } from "mdast";
import type { MdxjsEsm } from "mdast-util-mdx";

type Statement = Program["body"][number];

/** What a deck's file may use without importing it. */
const PROVIDED = ["Deck", "Slide", "Step", "HighlightedCode"];

function namesDeclaredBy(statement: Statement): string[] {
  if (statement.type === "ImportDeclaration") return statement.specifiers.map(({ local }) => local.name);
  if (statement.type !== "ExportNamedDeclaration" || !statement.declaration) return [];
  const { declaration } = statement;
  if (declaration.type !== "VariableDeclaration") return [declaration.id.name];
  return declaration.declarations.flatMap(({ id }) => (id.type === "Identifier" ? [id.name] : []));
}

/** The names that the file imports or exports itself. They win over the plugin's. */
export function declaredNames(tree: Root): Set<string> {
  const statements = tree.children.flatMap((node) => (node.type === "mdxjsEsm" && node.data?.estree?.body) || []);
  return new Set(statements.flatMap(namesDeclaredBy));
}

/** Code for the top level of the compiled module. */
export function moduleCode(body: Statement[]): MdxjsEsm {
  return { type: "mdxjsEsm", value: "", data: { estree: { type: "Program", sourceType: "module", body } } };
}

export function deckImport(declared: ReadonlySet<string>): MdxjsEsm {
  const declaration: ImportDeclaration = {
    type: "ImportDeclaration",
    source: { type: "Literal", value: "scrollreel/deck" },
    attributes: [],
    specifiers: PROVIDED.filter((name) => !declared.has(name)).map((name) => ({
      type: "ImportSpecifier",
      imported: { type: "Identifier", name },
      local: { type: "Identifier", name },
    })),
  };
  return moduleCode([declaration]);
}
