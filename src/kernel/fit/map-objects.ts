/** A copy of JSON data, in which `replace` may put something in the place of any object. */
export function mapObjects(node: unknown, replace: (node: object) => object | undefined): unknown {
  if (typeof node !== 'object' || node === null) return node;
  if (Array.isArray(node)) return node.map((item) => mapObjects(item, replace));
  return (
    replace(node) ?? Object.fromEntries(Object.entries(node).map(([key, value]) => [key, mapObjects(value, replace)]))
  );
}
