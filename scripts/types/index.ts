// Writes sdk/generated/api.ts from the routes' schemas. With --check, fails if that file is out of date.
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { compile, type JSONSchema } from 'json-schema-to-typescript';
import { format, resolveConfig } from 'prettier';
import { declaredRoutes, type SchemaNode } from './routes.ts';

const target = fileURLToPath(new URL('../../sdk/generated/api.ts', import.meta.url));
const definitions: Record<string, SchemaNode> = {};

const object = (properties: Record<string, SchemaNode>): SchemaNode => ({
  type: 'object',
  properties,
  required: Object.keys(properties),
  additionalProperties: false,
});

/** Moves each titled schema into `definitions`, so that it becomes one named type. */
function hoist(node: SchemaNode): SchemaNode {
  const copy = { ...node };
  for (const key of ['items', 'additionalProperties']) {
    if (typeof copy[key] === 'object') copy[key] = hoist(copy[key] as SchemaNode);
  }
  if (copy.properties) {
    const properties = Object.entries(copy.properties as Record<string, SchemaNode>);
    copy.properties = Object.fromEntries(properties.map(([name, property]) => [name, hoist(property)]));
  }
  if (typeof copy.title !== 'string') return copy;
  // One use of a type may describe it, and another not.
  const shape = ({ description, ...rest }: SchemaNode) => JSON.stringify(rest);
  const known = definitions[copy.title];
  if (known && shape(known) !== shape(copy)) throw new Error(`Two schemas are titled ${copy.title}.`);
  definitions[copy.title] = { ...known, ...copy };
  return { $ref: `#/definitions/${copy.title}` };
}

const routes = declaredRoutes().map(({ method, path, input, output }): [string, SchemaNode] => [
  `${method} ${path}`,
  object({ input: input ? hoist(input) : { tsType: 'undefined' }, output: hoist(output) }),
]);
const types = await compile({ ...object(Object.fromEntries(routes)), definitions } as JSONSchema, 'Routes', {
  bannerComment: '// Generated from the PHP routes by `npm run types`. Do not edit.',
  ignoreMinAndMaxItems: true,
  format: false,
});
const source = await format(types, { ...(await resolveConfig(target)), filepath: target });

if (!process.argv.includes('--check')) {
  writeFileSync(target, source);
} else if (readFileSync(target, 'utf8') !== source) {
  console.error('sdk/generated/api.ts does not match the routes. Run `npm run types`.');
  process.exitCode = 1;
}
