import { expect, test } from "../harness/test.js";
import { lint } from "./linter.js";

/** For each rule, statements that it must refuse, and their plain neighbours that it must let through. */
const rules = {
  "no-assignment-in-expression": {
    refused: ["if (a !== (a = b)) f();", "f(a++);", "const g = () => (a = 1);", "a = b = 1;"],
    accepted: ["a = b;", "for (let i = 0; i < 3; i++) f(i);"],
  },
  "no-unused-expressions": { refused: ["a && f();", "a ? f() : g();"], accepted: ["if (a) f();", "f?.();"] },
  "no-void": { refused: ["a = void f();"], accepted: ["a = undefined;"] },
  "no-sequences": { refused: ["a = (f(), 1);"], accepted: ["f(a, 1);"] },
  "no-nested-ternary": { refused: ["f(a ? 1 : b ? 2 : 3);"], accepted: ["f(a ? 1 : 2);"] },
  "no-implicit-coercion": { refused: ["f(+flag);", "f(!!a);"], accepted: ["f(Number(text));"] },
  "no-boolean-as-number": {
    refused: ["f(Number(a > b));", "f(Number(!a));", "f(Number(set.has(a)));", "f(Number(a && b.isOpen));"],
    accepted: ["f(Number(text));", "f(Number(a ?? 0));", "f(a > b ? 1 : 0);"],
  },
  "no-comparison-through-strings": {
    refused: ["f(JSON.stringify(a) === JSON.stringify(b));", "f(`${a}` !== `${b}`);", "f(a.join() === String(b));"],
    accepted: ["f(a === `${b}-reverse`);", 'f(bytes.toString("latin1") === "acTL");'],
  },
  "no-regex-for-names": {
    refused: ["/hold|through/.test(a);", "/^(in|out)$/.test(a);"],
    accepted: ["/^\\d+px$/.test(a);"],
  },
  "no-side-effect-in-iteration": {
    refused: [
      "f(list.filter((x) => !seen.has(x) && seen.add(x)));",
      "f(list.map((x) => { total += x; return total; }));",
      "f(list.map((x) => { x.done = true; return x; }));",
      "list.map(f);",
    ],
    accepted: [
      "f(list.map((x) => { const parts = []; parts.push(x); return parts; }));",
      "f(list.map((x) => () => seen.add(x)));",
    ],
  },
  "no-long-tuple": { refused: ["type Long = [number, number, string];"], accepted: ["type Range = [number, number];"] },
  "no-non-null-assertion": { refused: ["f(list[0]!);"], accepted: ["f(list[0]);"] },
};

test("the linter refuses what was written for bytes, and accepts the plain form", () => {
  const fileOf = (rule: string) => `packages/core/src/${rule}.ts`;
  const files = Object.entries(rules).map(([rule, { refused, accepted }]) => [
    fileOf(rule),
    [...refused, ...accepted].join("\n"),
  ]);
  const linesRefused = lint(Object.fromEntries(files));
  for (const [rule, { refused, accepted }] of Object.entries(rules)) {
    const found = [...refused, ...accepted].filter((_, line) => linesRefused(fileOf(rule), rule).includes(line));
    expect(found, rule).toEqual(refused);
  }
});
