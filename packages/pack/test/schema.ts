import { readFileSync } from "node:fs";

const root = JSON.parse(readFileSync(new URL("../reel.schema.json", import.meta.url), "utf8"));

function hasType(value, type) {
  if (type === "integer") return Number.isInteger(value);
  if (type === "array") return Array.isArray(value);
  return value !== null && !Array.isArray(value) && typeof value === type;
}

const annotation = () => true;

/** The keywords of JSON Schema that ours uses. Any other throws, so that no rule goes unchecked. */
const keywords = {
  $schema: annotation,
  $defs: annotation,
  title: annotation,
  $ref: (value, path) => fitsSchema(value, root.$defs[path.replace("#/$defs/", "")]),
  type: hasType,
  const: (value, wanted) => value === wanted,
  enum: (value, choices) => choices.includes(value),
  minimum: (value, least) => value >= least,
  exclusiveMinimum: (value, bound) => value > bound,
  maximum: (value, most) => value <= most,
  minItems: (list, least) => list.length >= least,
  maxItems: (list, most) => list.length <= most,
  items: (list, schema) => list.every((item) => fitsSchema(item, schema)),
  required: (object, names) => names.every((name) => name in object),
  properties: (object, schemas) =>
    Object.keys(schemas).every((name) => !(name in object) || fitsSchema(object[name], schemas[name])),
  additionalProperties: (object, schema, { properties = {} }) =>
    Object.keys(object).every((name) => name in properties || fitsSchema(object[name], schema)),
  oneOf: (value, schemas) => schemas.filter((schema) => fitsSchema(value, schema)).length === 1,
};

export function fitsSchema(value, schema = root) {
  return Object.entries(schema).every(([keyword, rule]) => keywords[keyword](value, rule, schema));
}

/** Top-level fields that the schema lets pass, but does not describe. */
export const undescribedFields = (reel) => Object.keys(reel).filter((name) => !(name in root.properties));
