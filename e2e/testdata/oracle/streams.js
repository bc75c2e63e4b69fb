var tick = () => new Promise((done) => setTimeout(done));
var outcome = (promise) =>
  promise.then(
    (value) => ['gives', value],
    (error) => ['rejects', error?.name ?? error, error instanceof Error],
  );
var reasonOf = (promise) => promise.then(null, (reason) => reason);
var from = (chunks, more) =>
  new ReadableStream({
    start(controller) {
      for (const chunk of chunks) controller.enqueue(chunk);
      controller.close();
    },
    ...more,
  });
async function drain(stream) {
  const chunks = [];
  for await (const chunk of stream) chunks.push(chunk);
  return chunks;
}
var spying = (log, label, fields = {}) => new Proxy(fields, { get: (_, name) => (log.push(`${label}.${name}`), fields[name]) });
var failure = { name: 'mine' };
var fail = () => {
  throw failure;
};

for (const Stream of [ReadableStream, WritableStream, TransformStream]) {
  record(`what ${Stream.name} reads`, () => {
    const log = [];
    new Stream(spying(log, 'first'), spying(log, 'second'), spying(log, 'third'));
    return [log, Stream.length];
  });
  for (const [i, args] of [
    [null],
    [1],
    [{ start: 1 }],
    [{ start: {} }],
    [{ start: fail }],
    [{ type: 'a', readableType: 'a' }],
    [{ type: { toString: () => 'bytes' } }],
    [{ type: 'bytes', autoAllocateChunkSize: 0 }],
    [{ type: 'bytes' }, { size: () => 1 }],
    [{}, { highWaterMark: -1 }],
    [{}, { highWaterMark: { valueOf: fail } }],
    [{}, { size: {} }],
    [undefined, null],
    [{}, 1],
  ].entries()) {
    record(`${Stream.name} ${i}`, () => new Stream(...args));
  }
}
record('a subclass', () => new (class extends ReadableStream {})({}).constructor.name);
record('controllers have no constructor', () => new ReadableStreamDefaultController());
record('modes of a reader', () =>
  [{ mode: 'byob' }, { mode: 'a' }, 1, null].map((how) => attempt(() => from([]).getReader(how))),
);
record('strategies', () =>
  [ByteLengthQueuingStrategy, CountQueuingStrategy].map((Strategy) => {
    const { size, highWaterMark } = new Strategy({ highWaterMark: '3' });
    const same = size === new Strategy({ highWaterMark: 1 }).size;
    const bad = [() => size(null), () => new size(), () => new Strategy({})].map(attempt);
    return [highWaterMark, size.name, size.length, size({ byteLength: 7 }), same, size instanceof Function, bad];
  }),
);
record('sizes', () => {
  const log = [];
  const start = (controller) => {
    for (const chunk of [2, '3', failure, 1]) log.push([attempt(() => controller.enqueue(chunk)), controller.desiredSize]);
  };
  new ReadableStream({ start }, { highWaterMark: 9, size: (chunk) => (chunk === failure ? fail() : chunk) });
  return log;
});

recordLater('chunks keep their identity', async () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  const chunks = [{}, [], () => {}, document.body, new Uint8Array(1), new Error(), Promise.resolve(), { then: fail }, proxy];
  revoke();
  const seen = [];
  const [a, b] = from(chunks).pipeThrough(new TransformStream()).tee();
  await a.pipeTo(new WritableStream({ write: (chunk) => void seen.push(chunk) }));
  const reader = b.getReader();
  for (const _ of chunks) seen.push((await reader.read()).value);
  return [seen.map((chunk, i) => chunk === chunks[i % chunks.length]), await reader.read()];
});
recordLater('a source is called in order, with itself', async () => {
  const log = [];
  const note = (name) =>
    function (argument) {
      log.push([name, this === source, argument === failure || argument]);
      return { then: (done) => (log.push(done instanceof Function), setTimeout(done)) };
    };
  const source = { start: note('start'), pull: note('pull'), cancel: note('cancel') };
  const stream = new ReadableStream(source);
  while (log.length < 4) await tick();
  return [await stream.cancel(failure), log];
});
recordLater('reasons keep their identity', async () => {
  const result = [];
  for (const reason of [failure, [1], new TypeError('a'), new DOMException('a'), document.body, undefined]) {
    const throwing = () => {
      throw reason;
    };
    for (const pull of [(controller) => controller.error(reason), () => Promise.reject(reason), throwing]) {
      const reader = new ReadableStream({ pull }).getReader();
      result.push([(await reasonOf(reader.read())) === reason, (await reasonOf(reader.closed)) === reason]);
    }
  }
  return result;
});
recordLater("the browser's errors do too", async () => {
  let thrown;
  const start = (controller) => {
    try {
      controller.enqueue(1);
    } catch (error) {
      thrown = error;
    }
  };
  const reader = new ReadableStream({ start }, { size: () => -1 }).getReader();
  return [thrown instanceof RangeError, thrown === (await reasonOf(reader.closed)), thrown === (await reasonOf(reader.read()))];
});
recordLater('a lock, and promises that nobody must handle', async () => {
  const heard = [];
  const hear = (event) => heard.push(event.type);
  addEventListener('unhandledrejection', hear);
  const stream = new ReadableStream();
  const reader = new ReadableStreamDefaultReader(stream);
  const [closed, read] = [reader.closed, outcome(reader.read())];
  const locked = [stream.locked, attempt(() => stream.tee()), await outcome(stream.cancel()), closed instanceof Promise];
  reader.releaseLock();
  await tick().then(tick);
  removeEventListener('unhandledrejection', hear);
  return [locked, closed === reader.closed, await read, await outcome(closed), await outcome(reader.read()), heard];
});
recordLater('the reasons of a tee', async () => {
  let reasons;
  const [a, b] = new ReadableStream({ cancel: (given) => void (reasons = given) }).tee();
  await Promise.all([a.cancel(failure), b.cancel(2)]);
  return [reasons instanceof Array, reasons[0] === failure, reasons[1]];
});

recordLater('bytes, into a buffer of the reader', async () => {
  const log = [];
  const pull = ({ byobRequest: request }) => {
    log.push(request.view === request.view, request.view instanceof Uint8Array, request.view.length);
    request.view[0] = 7;
    log.push(attempt(() => request.respond(99)));
    if (log.length < 6) request.respond(1);
    else request.respondWithNewView(request.view.subarray(0, 1));
    log.push(request.view);
  };
  const reader = new ReadableStream({ type: 'bytes', pull }).getReader({ mode: 'byob' });
  const given = new Uint16Array(2);
  const { value } = await reader.read(given, { min: 2 });
  const bad = [[], [{}], [given], [new Uint8Array(1), { min: 2 }]].map((args) => outcome(reader.read(...args)));
  return [log, given.length, value, value instanceof Uint16Array, value.buffer instanceof ArrayBuffer, await Promise.all(bad)];
});
recordLater('bytes, teed', () =>
  Promise.all(
    from([new Uint8Array([1, 2])], { type: 'bytes' })
      .tee()
      .map(drain),
  ),
);

recordLater('an iterator', async () => {
  const iterator = from([1, 2, 3]).values();
  const prototype = Object.getPrototypeOf(iterator);
  const base = Object.getPrototypeOf(Object.getPrototypeOf(async function* () {}).prototype);
  const steps = [iterator.next(), iterator.next(), iterator.return(failure), iterator.next(), prototype.next()];
  const shape = [Object.keys(prototype), `${iterator}`, Object.getPrototypeOf(prototype) === base];
  const { values, [Symbol.asyncIterator]: alias } = ReadableStream.prototype;
  return [shape, values === alias, await Promise.all(steps.map(outcome))];
});
for (const preventCancel of [false, true]) {
  recordLater(`leaving a loop, ${preventCancel}`, async () => {
    const log = [];
    const stream = from([1, 2], { cancel: () => void log.push('cancel') });
    for await (const chunk of stream.values({ preventCancel })) if (log.push(chunk, stream.locked)) break;
    return [log, stream.locked, await drain(stream)];
  });
}
recordLater('a loop over a stream that fails', async () => {
  const stream = new ReadableStream({ pull: fail });
  return [(await reasonOf(drain(stream))) === failure, stream.locked];
});

recordLater('a writer', async () => {
  const log = [];
  const sink = { write: (chunk, controller) => (log.push([chunk, controller]), tick()), close: (...args) => log.push(args) };
  const writer = new WritableStream(sink).getWriter();
  const { ready } = writer;
  log.push(ready === writer.ready);
  const steps = [writer.write('a'), writer.write(), writer.close(), writer.write('b'), writer.closed];
  log.push(writer.desiredSize, ready === writer.ready);
  return [await Promise.all(steps.map(outcome)), log];
});
recordLater('aborting a writer', async () => {
  const log = [];
  const start = ({ signal }) => signal.addEventListener('abort', () => log.push(signal.reason === failure));
  const writer = new WritableStream({ start, abort: (reason) => log.push(reason === failure) }).getWriter();
  await writer.abort(failure);
  return [log, await outcome(writer.closed), await outcome(writer.ready), writer.desiredSize];
});
recordLater('a transformer', () => {
  const transform = async (chunk, controller) => controller.enqueue([chunk, controller.desiredSize]);
  return drain(from([1, 2]).pipeThrough(new TransformStream({ transform, flush: (controller) => controller.enqueue('end') })));
});
recordLater('what a pipe reads', async () => {
  const log = [];
  const pair = new TransformStream();
  const piped = from([]).pipeThrough(spying(log, 'pair', pair), spying(log, 'options'));
  const bad = [[{}], [new WritableStream(), { signal: null }]].map((args) => outcome(from([]).pipeTo(...args)));
  return [log, piped === pair.readable, attempt(() => from([]).pipeThrough({})), await Promise.all(bad)];
});
for (const reason of [undefined, failure]) {
  recordLater(`aborting a pipe with ${reason}`, async () => {
    const [controller, reasons] = [new AbortController(), []];
    const keep = (given) => void reasons.push(given);
    const pipe = new ReadableStream({ cancel: keep }).pipeTo(new WritableStream({ abort: keep }), controller);
    controller.abort(reason);
    keep(await reasonOf(pipe));
    keep(await reasonOf((async () => controller.signal.throwIfAborted())()));
    return [reasons.map((each) => each === controller.signal.reason), await outcome(pipe)];
  });
}

var text = (stream) => new Response(stream).text();
recordLater('text', async () => {
  const bytes = from(['a\ud83d', '\ude00', { toString: () => 'b' }]).pipeThrough(new TextEncoderStream());
  const decoder = new TextDecoderStream('UTF-8', { fatal: true });
  return [await drain(bytes.pipeThrough(decoder)), decoder.encoding, decoder.fatal, attempt(() => new TextDecoderStream('a'))];
});
recordLater('what cannot be text', () => outcome(drain(from([{ toString: fail }]).pipeThrough(new TextEncoderStream()))));
for (const format of ['gzip', 'deflate', 'deflate-raw', 'a']) {
  recordLater(format, async () => {
    const packed = new Blob(['a'.repeat(99)]).stream().pipeThrough(new CompressionStream(format));
    const broken = from([new Uint8Array(9).fill(255)]).pipeThrough(new DecompressionStream(format));
    return [await text(packed.pipeThrough(new DecompressionStream(format))), await outcome(drain(broken))];
  });
}
recordLater('bodies', async () => {
  const stream = from([new Uint8Array([97])]);
  const response = new Response(stream);
  const shown = [response.body === stream, new Response().body, new Request('a').body];
  const texts = [await response.clone().text(), await drain(response.body), response.bodyUsed];
  const request = new Request('a', { method: 'POST', body: from([new Uint8Array([98])]), duplex: 'half' });
  const bad = [attempt(() => new Response(stream)), attempt(() => new Request('a', { method: 'POST', body: from([]) }))];
  return [shown, texts, await text(request.body), bad, await outcome(text(from(['a'])))];
});
