// (module (import "a" "f" (func (param i32) (result i32))) (func (export "g") (param i32) (result i32) (call 0 (local.get 0))))
var bytes = Uint8Array.from(atob('AGFzbQEAAAABBgFgAX8BfwIHAQFhAWYAAAMCAQAHBQEBZwABCggBBgAgABAACw=='), (c) => c.charCodeAt(0));
var served = (body = bytes, type = 'application/wasm', status = 200) =>
  new Response(body, { status, headers: { 'content-type': type } });
var doubling = { a: { f: (n) => 2 * n } };
var why = (error) => [error.name, error instanceof Error, error instanceof (WebAssembly[error.name] ?? window[error.name])];

record('the namespace', () => [
  Object.getOwnPropertyNames(WebAssembly).sort(),
  { ...Object.getOwnPropertyDescriptor(window, 'WebAssembly') },
]);
record('the streaming functions', () =>
  ['compileStreaming', 'instantiateStreaming'].map((name) => [
    Object.getOwnPropertyDescriptor(WebAssembly, name),
    WebAssembly[name].length,
  ]),
);
record('an import has no this', () => {
  let self = 0;
  const f = function () {
    'use strict';
    self = this;
  };
  const { g } = new WebAssembly.Instance(new WebAssembly.Module(bytes), { a: { f } }).exports;
  return [g(1), self, g instanceof Function, new WebAssembly.Memory({ initial: 1 }).buffer instanceof ArrayBuffer];
});
record('a clone of a module', () => {
  const module = new WebAssembly.Module(bytes);
  const [clone, again] = structuredClone([module, module]);
  const { g } = new WebAssembly.Instance(clone, doubling).exports;
  return [clone === module, clone === again, clone instanceof WebAssembly.Module, g(2), g instanceof Function];
});
recordLater('instantiate', async () => (await WebAssembly.instantiate(bytes, doubling)).instance.exports.g(2));
recordLater('compileStreaming', async () => {
  const response = served();
  const pending = WebAssembly.compileStreaming(Promise.resolve(response));
  const module = await pending;
  return [
    pending instanceof Promise,
    module instanceof WebAssembly.Module,
    WebAssembly.Module.imports(module),
    response.bodyUsed,
  ];
});
recordLater('instantiateStreaming', async () => {
  const result = await WebAssembly.instantiateStreaming(
    fetch(`data:application/wasm;base64,${btoa(String.fromCharCode(...bytes))}`),
    doubling,
  );
  return [
    result instanceof Object,
    Object.keys(result).sort(),
    result.instance instanceof WebAssembly.Instance,
    result.instance.exports.g(4),
  ];
});
for (const args of [
  () => [],
  () => [bytes],
  () => [Response.prototype],
  () => [Promise.reject(new RangeError())],
  () => [served(bytes, 'text/plain')],
  () => [served(bytes, 'application/wasm', 404)],
  () => [served('noise')],
  () => [((response) => (response.text(), response))(served())],
  () => [served()],
  () => [served(), { a: {} }],
  () => [served(), 1],
])
  recordLater(`${args}`, () => WebAssembly.instantiateStreaming(...args()).catch(why));
