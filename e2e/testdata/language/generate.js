// Seeded programs that mix scopes, names and writes in the ways that the rewriter must keep apart.

export function generate(seed) {
  let state = seed * 2654435761;
  const below = (n) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return (state >>> 8) % n;
  };
  const pick = (...choices) => {
    const choice = choices[below(choices.length)];
    return typeof choice === 'function' ? choice() : choice;
  };
  // Each program has its own globals, so that one page can run many.
  const name = () => `${pick('a', 'b', 'c')}${seed}`;
  const target = (d) =>
    pick(
      name,
      name,
      () => `${pick('open', 'shut', 'this')}.${name()}`,
      () => `open[see(${value(d)})]`,
    );
  const called = (d) =>
    `(function (${pick(name, () => `${name()}, ${name()}`)}) { ${block(d)}; return see(${pick(name, 'arguments[0]')}) })(${value(d)})`;
  const value = (depth) => {
    const d = depth - 1;
    if (d < 0)
      return pick(
        name,
        name,
        () => `${below(9)}`,
        () => `typeof ${name()}`,
      );
    return pick(
      () => value(0),
      () => `(${target(d)} ${pick('=', '=', '+=', '||=', '&&=')} see(${value(d)}))`,
      () => `${target(d)}${pick('++', '--')}`,
      // V8 departs from the standard where a value deletes the name that it is assigned to.
      () => pick(`(delete shut.${name()})`, '(delete open[1])'),
      () => `([${target(d)} = 1] = [see(${value(d)})])[0]`,
      () => `(${value(d)} ? ${value(d)} : ${value(d)})`,
      () => `((${name()}) => ${value(d)})(${value(d)})`,
      () => `eval(${JSON.stringify(value(d))})`,
      () => called(d),
    );
  };
  const statement = (depth) => {
    const d = depth - 1;
    if (d < 0)
      return pick(
        () => `see(${value(1)})`,
        () => `var ${name()} = ${value(1)}`,
      );
    return pick(
      () => `see(${value(depth)})`,
      () => `var { ${name()} = ${value(d)} } = shut`,
      () => `{ let ${name()} = ${below(9)}; see(${value(d)}); see(${value(d)}) }`,
      () => `{ function ${name()}() {} see(${value(d)}) }`,
      () => `with (${pick('open', 'shut')}) { ${block(d)} }`,
      () => `for (${pick('var ', '')}${name()} in { k: 1 }) ${statement(d)}`,
      () => `try { throw 1 } catch (${name()}) { see(${value(d)}) }`,
      () => `(function (${name()}) { eval(${JSON.stringify(statement(0))}); arguments[0] = 7; ${block(d)} })(1)`,
    );
  };
  const block = (d) =>
    Array.from({ length: 1 + below(3) }, () => `try { ${statement(d)}\n} catch (e) { see(e.name) }`).join('\n');
  const start = `seen = []; open = { a${seed}: 1 }; shut = Object.freeze({ b${seed}: 2 }); ${name()} = 3;
    see = (x) => { x = typeof x === 'function' ? 'f' : x; seen.push(String(x).replace(/{.*}/, '')); return x }`;
  return [start, block(3), block(3), `seen.concat(Object.keys(open).length)`];
}
