// Rules for plain code that the linter does not bring itself.

const standsAlone = ({ parent }) => parent.type === "ExpressionStatement" || parent.type === "ForStatement";

const noAssignmentInExpression = {
  create(context) {
    function check(node) {
      if (!standsAlone(node)) context.report({ node, message: "Give this assignment a statement of its own." });
    }
    return { AssignmentExpression: check, UpdateExpression: check };
  },
};

/** Nothing but words and bars, as in /in|out/ or /^(left|top)$/. */
const LIST_OF_NAMES = /^\^?(\((\?:)?)?[\w-]+(\|[\w-]+)+\)?\$?$/;

const noRegexForNames = {
  create: (context) => ({
    Literal(node) {
      if (node.regex && LIST_OF_NAMES.test(node.regex.pattern)) {
        context.report({ node, message: "List these names in a set or an array." });
      }
    },
  }),
};

const noLongTuple = {
  create: (context) => ({
    TSTupleType(node) {
      if (node.elementTypes.length > 2) context.report({ node, message: "Tuples are for pairs. Name the fields." });
    },
  }),
};

const EQUALITIES = ["==", "!=", "===", "!=="];
const COMPARISONS = [...EQUALITIES, "<", "<=", ">", ">=", "in", "instanceof"];
const PREDICATES = ["Boolean", "endsWith", "every", "has", "includes", "matches", "some", "startsWith", "test"];

/** The name that an expression ends in: `b` for both `b` and `a.b`. */
const nameOf = (node) => (node.type === "MemberExpression" ? node.property.name : node.name);

/** Without types, only what is a boolean by its form or by its name can be known as one. */
function isBoolean(node) {
  if (node.type === "UnaryExpression") return node.operator === "!";
  if (node.type === "BinaryExpression") return COMPARISONS.includes(node.operator);
  if (node.type === "LogicalExpression") return isBoolean(node.right);
  const name = nameOf(node.type === "CallExpression" ? node.callee : node) ?? "";
  return PREDICATES.includes(name) || /^(?:is|has|can)[A-Z]/.test(name);
}

// The compiler refuses arithmetic on booleans, and no-implicit-coercion refuses `+flag`. That leaves `Number(flag)`.
const noBooleanAsNumber = {
  create: (context) => ({
    CallExpression(node) {
      if (node.callee.name === "Number" && node.arguments.some(isBoolean)) {
        context.report({ node, message: "Say which number each case gives." });
      }
    },
  }),
};

function isMadeIntoString(node) {
  if (node.type === "TemplateLiteral") return node.expressions.length > 0;
  return node.type === "CallExpression" && ["String", "join", "stringify", "toString"].includes(nameOf(node.callee));
}

const noComparisonThroughStrings = {
  create: (context) => ({
    BinaryExpression(node) {
      if (EQUALITIES.includes(node.operator) && isMadeIntoString(node.left) && isMadeIntoString(node.right)) {
        context.report({ node, message: "Compare the values, not their text." });
      }
    },
  }),
};

const PURE_ITERATIONS = ["every", "filter", "find", "findIndex", "findLast", "findLastIndex", "flatMap", "map", "some"];
const MUTATORS = ["add", "clear", "delete", "pop", "push", "set", "shift", "splice", "unshift"];

const isIteration = (node) =>
  node.type === "CallExpression" &&
  node.callee.type === "MemberExpression" &&
  PURE_ITERATIONS.includes(nameOf(node.callee));

function enclosingFunction(node) {
  if (!node || node.type.includes("Function")) return node;
  return enclosingFunction(node.parent);
}

/** The variable that `a.b[c].d` starts with. */
function rootOf(node) {
  return node.type === "MemberExpression" ? rootOf(node.object) : node;
}

const noSideEffectInIteration = {
  create(context) {
    const message = "This changes something while it maps or filters. Use a loop.";

    function checkChange(node, changed) {
      const callback = enclosingFunction(node);
      const variable = rootOf(changed);
      if (!callback || !isIteration(callback.parent) || variable.type !== "Identifier") return;
      let scope = context.sourceCode.getScope(node);
      while (scope && !scope.set.has(variable.name)) scope = scope.upper;
      const definition = scope?.set.get(variable.name).defs[0];
      const isLocal = definition?.type === "Variable" && enclosingFunction(definition.node) === callback;
      if (!isLocal) context.report({ node, message });
    }

    return {
      AssignmentExpression: (node) => checkChange(node, node.left),
      UpdateExpression: (node) => checkChange(node, node.argument),
      CallExpression(node) {
        const { callee, parent } = node;
        if (callee.type === "MemberExpression" && MUTATORS.includes(nameOf(callee))) checkChange(node, callee.object);
        // With its result unused, it can only be there for its effects.
        if (isIteration(node) && parent.type === "ExpressionStatement") context.report({ node, message });
      },
    };
  },
};

export default {
  meta: { name: "plain" },
  rules: {
    "no-assignment-in-expression": noAssignmentInExpression,
    "no-boolean-as-number": noBooleanAsNumber,
    "no-comparison-through-strings": noComparisonThroughStrings,
    "no-side-effect-in-iteration": noSideEffectInIteration,
    "no-regex-for-names": noRegexForNames,
    "no-long-tuple": noLongTuple,
  },
};
