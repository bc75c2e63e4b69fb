// The whitelists as docs/whitelists.md defines them, read without the product's help.

const keyOf = (entry) => (typeof entry === 'string' ? entry : entry.key).toLowerCase();
const lowerFields = (object) =>
  typeof object === 'string' ? object : Object.fromEntries(Object.entries(object).map(([k, v]) => [k.toLowerCase(), v]));

async function resolve(source, base) {
  let file = source;
  if (typeof source === 'string' || source instanceof URL) {
    base = new URL(`${source}`.replace(/^resource:\/*/i, '/whitelists/'), base);
    file = await (await fetch(base)).json();
  }
  const section = (name) => (lowerFields(file)[name] ?? []).map(lowerFields);
  const parents = await Promise.all(section('inherits').map((entry) => resolve(entry.src ?? entry, base)));
  const inherited = (part) => parents.flatMap((parent) => [...parent[part]]);
  const own = new Set(section('allowed').map(keyOf));
  const denied = new Set(inherited('denied')).difference(own).union(new Set(section('denied').map(keyOf)));
  return {
    denied,
    allowed: new Set(inherited('allowed')).union(own).difference(denied),
    types: new Map([...inherited('types'), ...section('types').map((type) => [keyOf(type), type])]),
  };
}

const builtIn = {};

/** Resolves the option `whitelists` of a runtime. Each list has the built-in one as its `floor`. */
export async function resolveLists(custom) {
  const lists = ['elements', 'attributes', 'css'].map(async (name) => {
    const floor = await (builtIn[name] ??= resolve(`resource:${name}.json`, location.href));
    return [name, { ...(custom?.[name] ? await resolve(custom[name], location.href) : floor), floor }];
  });
  return Object.fromEntries(await Promise.all(lists));
}
