import { fail } from "@scrollreel/core/internal";

export interface NonceProps {
  /** For a content security policy. A story or scene hands it on to all that is in it. Default: none. */
  nonce?: string;
}

/** Props of the components in "scrollreel" that need script. */
const SCRIPTED: readonly string[] = ["clamp", "debug", "driver", "scrollParent", "skipDistantPages", "smooth", "stops"];

export function needsScript(component: string, what: string): never {
  fail(`${what} needs script, which "scrollreel/css" does not send. Import ${component} from "scrollreel".`);
}

/** The props that go on to the element. Any that needs script is an error, and not silently without effect. */
export function elementProps<Props extends object>(component: string, props: Props): Props {
  const passed: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(props)) {
    const isCallback = typeof value === "function" && /^on[A-Z]/.test(name);
    if (isCallback || (value && SCRIPTED.includes(name))) needsScript(component, `${component}'s ${name}`);
    if (!SCRIPTED.includes(name)) passed[name] = value;
  }
  return passed as Props;
}

export const classNames = (...names: (string | undefined)[]): string | undefined =>
  names.filter(Boolean).join(" ") || undefined;
