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

export default {
  meta: { name: "plain" },
  rules: {
    "no-assignment-in-expression": noAssignmentInExpression,
    "no-regex-for-names": noRegexForNames,
    "no-long-tuple": noLongTuple,
  },
};
