// Gets rules into the document, once each.
//
// React 19 does that itself, by hoisting. React 18 does not, and a hoisted style loses its nonce. In those two cases
// a story or scene collects the rules of all that is in it, and renders them in one style element.
import * as React from "react";
import type { ReactElement, ReactNode } from "react";
import { hoistedStyle, hoistsStyles, styleInPlace } from "../style-elements.js";

interface Collection {
  nonce: string | undefined;
  rules: Map<string, string>;
  /** False once its style element has been rendered. */
  isOpen: boolean;
}

const openCollection = (nonce: string | undefined): Collection => ({ nonce, rules: new Map(), isOpen: true });

// Server components have no context, but each request has a cache. Importing either by name would fail in the other.
const CollectionContext = "createContext" in React ? React.createContext<Collection | undefined>(undefined) : undefined;
const ofRequest = CollectionContext ? undefined : React.cache((): { current?: Collection } => ({}));

function useCollection(): Collection | undefined {
  // oxlint-disable-next-line react/rules-of-hooks -- the condition is fixed when the module loads
  return CollectionContext ? React.useContext(CollectionContext) : ofRequest?.().current;
}

function closeCollection(collection: Collection): ReactElement {
  collection.isOpen = false;
  return styleInPlace([...collection.rules.values()].join(""), collection.nonce);
}

/** React renders this after its earlier siblings, and all that is in them. */
function Collected({ collection }: { collection: Collection }): ReactElement {
  return closeCollection(collection);
}

/** Server components render in no fixed order, so this waits until all that can render has done so. */
async function CollectedOnServer({ collection }: { collection: Collection }): Promise<ReactElement> {
  await new Promise((resolve) => setTimeout(resolve));
  return closeCollection(collection);
}

interface SharedRulesProps {
  nonce: string | undefined;
  children: ReactNode;
}

function SharedInRequest({ nonce, children }: SharedRulesProps): ReactNode {
  const request = ofRequest?.();
  if (!request || !nonce) return children;
  // With no context it is unknown which rules belong to which story, so those that render together each get them all.
  const collection = request.current?.isOpen ? request.current : openCollection(nonce);
  request.current = collection;
  return (
    <>
      <CollectedOnServer collection={collection} />
      {children}
    </>
  );
}

/** Lets the components within share their rules and a nonce. */
export function SharedRules({ nonce, children }: SharedRulesProps): ReactNode {
  const outer = useCollection();
  if (!CollectionContext) return <SharedInRequest nonce={nonce}>{children}</SharedInRequest>;
  if (hoistsStyles && !nonce && !outer) return children;
  const collection = outer?.isOpen && !nonce ? outer : openCollection(nonce ?? outer?.nonce);
  return (
    <CollectionContext.Provider value={collection}>
      {children}
      {collection !== outer && <Collected collection={collection} />}
    </CollectionContext.Provider>
  );
}

interface RulesProps {
  /** The same for the same rules. */
  name: string;
  css: string;
  nonce?: string;
}

/** A style element for some rules, unless something around will render them. */
export function useRules({ name, css, nonce }: RulesProps): ReactElement | null {
  const collection = useCollection();
  if (!css) return null;
  if (nonce) return styleInPlace(css, nonce);
  if (!collection) return hoistedStyle(name, css);
  if (collection.isOpen) collection.rules.set(name, css);
  // What renders late, as after Suspense, may bring rules that the collection has missed.
  return collection.rules.has(name) ? null : styleInPlace(css, collection.nonce);
}

export function Rules(props: RulesProps): ReactElement | null {
  return useRules(props);
}

/** Rules that utility classes must override, which those in the head cannot promise. */
export function LayoutRules({ css, nonce }: Omit<RulesProps, "name">): ReactElement {
  const collection = useCollection();
  return styleInPlace(css, nonce ?? collection?.nonce);
}
