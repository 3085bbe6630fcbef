// Rules that hold the source to the layout in layout.mjs.
import { readFileSync } from "node:fs";
import { join, posix, sep } from "node:path";
import { root } from "../run.mjs";
import { CONFINED, FOLDERS_BELOW, NODE_PACKAGES, ON_DEMAND_FOLDER, PACKAGES_BELOW } from "./layout.mjs";

const packages = join(root, "packages");

const isWithin = (path, place) => path === place || path.startsWith(`${place}/`) || path.startsWith(`${place}.`);

const packageOf = (file) => file.split("/")[0];

/** The folder of its package's src that a file is in, if any. */
const folderOf = (file) => file.match(/^\w+\/src\/([^/]+)\//)?.[1];

function dependenciesOf(name) {
  const manifest = JSON.parse(readFileSync(join(packages, name, "package.json"), "utf8"));
  // A development dependency serves for types only, which the build erases.
  return { loaded: { ...manifest.dependencies, ...manifest.peerDependencies }, typed: manifest.devDependencies ?? {} };
}

function faultOfRelative(file, specifier, isDynamic) {
  const target = posix.join(posix.dirname(file), specifier);
  if (!isWithin(target, `${packageOf(file)}/src`)) return "Import another package by its name.";
  const from = folderOf(file);
  const to = folderOf(target);
  const name = packageOf(file);
  if (!FOLDERS_BELOW[name] || !from || from === to) return undefined;
  if (to === ON_DEMAND_FOLDER && isDynamic) return undefined;
  const below = FOLDERS_BELOW[name][from];
  if (!below) return `Give ${name}/src/${from} its place in scripts/lint/layout.mjs.`;
  if (below.includes(to)) return undefined;
  return `Imports in ${name}/src run one way: ${from}/ may import ${below.join(", ") || "no other folder"}.`;
}

function faultOfWorkspace(file, specifier) {
  const [, name, ...path] = specifier.split("/");
  const importer = packageOf(file);
  if (!PACKAGES_BELOW[importer]?.includes(name)) return `${importer} may not import ${name}.`;
  const isDoor = ["", "internal"].includes(path.join("/")) || specifier in CONFINED;
  return isDoor ? undefined : "Enter a package by its index or its internal module.";
}

function faultOfLibrary(file, specifier, typesOnly) {
  const importer = packageOf(file);
  if (specifier.startsWith("node:")) {
    return NODE_PACKAGES.includes(importer) ? undefined : `${importer} runs in browsers, which have no ${specifier}.`;
  }
  if (importer === "core" && specifier === "zustand") return "This loads React. Import zustand/vanilla.";
  const name = specifier.match(/^(@[^/]+\/)?[^/]*/)[0];
  const { loaded, typed } = dependenciesOf(importer);
  const hasTypes = name in typed || `@types/${name}` in loaded || `@types/${name}` in typed;
  if (name in loaded || (typesOnly && hasTypes)) return undefined;
  return `packages/${importer}/package.json does not name ${name} as a dependency.`;
}

function faultOfConfined(file, specifier) {
  const name = Object.keys(CONFINED).find((confined) => isWithin(specifier, confined));
  if (!name || CONFINED[name].some((place) => isWithin(file, place))) return undefined;
  return `Only ${CONFINED[name].join(" and ")} may import ${name}, so that no other entry point loads it.`;
}

function faultOf(file, specifier, { typesOnly, isDynamic }) {
  if (specifier.startsWith(".")) return faultOfRelative(file, specifier, isDynamic);
  const ofWorkspace = specifier.startsWith("@scrollreel/") ? faultOfWorkspace(file, specifier) : undefined;
  return ofWorkspace ?? faultOfLibrary(file, specifier, typesOnly) ?? faultOfConfined(file, specifier);
}

/** The file's path from packages/, as in "dom/src/scroll/measure.ts". */
const fileOf = ({ filename }) => filename.replaceAll(sep, "/").match(/.*\/packages\/([^/]+\/src\/.*)/)[1];

/** What dom's internal module exports of its platform layer. */
const platformNames = [
  ...readFileSync(join(packages, "dom/src/internal.ts"), "utf8").matchAll(/\{([^}]*)\} from "\.\/platform\//g),
]
  .flatMap(([, names]) => names.match(/\w+/g))
  .concat("pageClock");

/** Sprites and sequences must not pull the scroll engine in. */
function faultOfName(file, { imported, parent }) {
  const isMediaOnDom = packageOf(file) === "media" && isWithin(parent.source.value, "@scrollreel/dom");
  return isMediaOnDom && !platformNames.includes(imported.name)
    ? "media may import only dom's platform layer."
    : undefined;
}

const imports = {
  create(context) {
    const file = fileOf(context);
    function check(node) {
      const specifier = node.source?.value;
      if (typeof specifier !== "string") return;
      const typesOnly = node.type === "TSImportType" || (node.importKind ?? node.exportKind) === "type";
      const isDynamic = node.type === "ImportExpression" || node.type === "TSImportType";
      const message = faultOf(file, specifier, { typesOnly, isDynamic });
      if (message) context.report({ node: node.source, message });
    }
    return {
      ImportSpecifier(node) {
        const message = faultOfName(file, node);
        if (message) context.report({ node, message });
      },
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
      TSImportType: check,
    };
  },
};

/** What a server component may use of React's hooks. */
const SERVER_HOOKS = ["useCallback", "useDebugValue", "useId", "useMemo"];
const CLIENT_NAMES = ["Component", "createContext", "createPortal", "flushSync", "PureComponent"];

const isHook = (name) => /^use[A-Z]/.test(name);

const useClient = {
  create(context) {
    let needsIt = false;
    let mayNeedIt = false;
    return {
      ImportSpecifier({ imported: { name }, importKind, parent }) {
        if (importKind === "type" || parent.importKind === "type") return;
        const isReacts = ["react", "react-dom"].includes(parent.source.value);
        const isClients = CLIENT_NAMES.includes(name) || (isHook(name) && !SERVER_HOOKS.includes(name));
        if (isReacts && isClients) needsIt = true;
        if (isHook(name)) mayNeedIt = true;
      },
      // An element may be given a handler, or be a context's provider.
      JSXElement() {
        mayNeedIt = true;
      },
      "Program:exit"({ body }) {
        const directive = body.find((statement) => statement.directive === "use client");
        if (needsIt && !directive) {
          context.report({ node: body[0], message: 'A server component cannot load this module. Add "use client".' });
        }
        if (directive && !needsIt && !mayNeedIt) {
          context.report({ node: directive, message: 'Nothing here needs "use client", which keeps servers out.' });
        }
      },
    };
  },
};

export default { meta: { name: "layers" }, rules: { imports, "use-client": useClient } };
