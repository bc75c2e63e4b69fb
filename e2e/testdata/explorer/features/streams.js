import { extend } from '../extend.js';
import { keep } from '../objects.js';
import { oneOf, pick } from '../random.js';

const bytes = () => new Uint8Array(4);
const reader = (stream) => stream.getReader({ mode: 'byob' });

function controller(Stream, more) {
  let given;
  new Stream({ start: (each) => void (given = each), ...more });
  return given;
}

function request() {
  let given;
  reader(new ReadableStream({ type: 'bytes', start: (each) => void (given = each) }))
    .read(bytes())
    .catch(keep);
  return given.byobRequest;
}

extend({
  recipes: {
    ReadableStream: () => pick([new Blob(['text']).stream(), new ReadableStream({ type: 'bytes', pull: keep, cancel: keep })]),
    WritableStream: () => new WritableStream({ write: keep, abort: keep }),
    TransformStream: () => new TransformStream({ transform: keep }),
    ReadableStreamDefaultReader: () => new Response('text').body.getReader(),
    ReadableStreamBYOBReader: () => reader(new Blob(['text']).stream()),
    WritableStreamDefaultWriter: () => new WritableStream().getWriter(),
    ReadableStreamDefaultController: () => controller(ReadableStream),
    ReadableByteStreamController: () => controller(ReadableStream, { type: 'bytes' }),
    WritableStreamDefaultController: () => controller(WritableStream),
    TransformStreamDefaultController: () => controller(TransformStream),
    ReadableStreamBYOBRequest: request,
    ByteLengthQueuingStrategy: () => new ByteLengthQueuingStrategy({ highWaterMark: 1 }),
    CountQueuingStrategy: () => new CountQueuingStrategy({ highWaterMark: 1 }),
    TextDecoderStream: () => new TextDecoderStream(),
  },
  hints: [[/ompressionStream/, oneOf('gzip deflate')]],
  calls: [
    [/Strategy\.constructor/, () => [{ highWaterMark: 1 }]],
    [/pipeThrough/, () => [new TransformStream()]],
    [/Reader\.constructor/, () => [new Blob([]).stream()]],
    [/Writer\.constructor/, () => [new WritableStream()]],
    [/respond$/, () => [1]],
    [/respondWithNewView/, ({ view }) => [view]],
  ],
});
