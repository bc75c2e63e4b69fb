// The browser reads these arguments itself, through the kernel.
interface ReadableStream {
  constructor(optional any source, optional any strategy);
  // The standard gives it as an asynchronous iterable.
  object values(optional ReadableStreamIteratorOptions options);
};
interface WritableStream { constructor(optional any sink, optional any strategy); };
interface TransformStream { constructor(optional any transformer, optional any writableStrategy, optional any readableStrategy); };
