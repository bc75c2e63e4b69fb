var offline = (channels = 1) => new OfflineAudioContext(channels, 512, 8000);
var some = (buffer, channel = 0) => buffer.getChannelData(channel).filter((_, i) => i % 64 === 1);
var next = (target, type) => new Promise((done) => target.addEventListener(type, done, { once: true }));

/** A WAV file of four samples. */
function wave() {
  const text = (letters) => new Uint32Array(new TextEncoder().encode(letters).buffer)[0];
  const format = [text('fmt '), 16, 0x10001, 8000, 16000, 0x100002];
  return new Uint32Array([text('RIFF'), 44, text('WAVE'), ...format, text('data'), 8, 0x40002000, 0xc000]).buffer;
}

var context = offline();
for (const name of Object.keys(BaseAudioContext.prototype)
  .filter((each) => each.startsWith('create'))
  .sort()) {
  const args = { createBuffer: [1, 8, 8000], createIIRFilter: [[1], [1]], createPeriodicWave: [[0, 1], new Float32Array(2)] };
  record(name, () => {
    const made = context[name](...(args[name] ?? []));
    const fields = [];
    for (const key in made) fields.push([key, made[key] instanceof AudioParam ? made[key].value : made[key]]);
    return [made, fields.filter(([key]) => key !== 'when').sort((a, b) => (a[0] < b[0] ? -1 : 1))];
  });
}
record('constructors take options', () => {
  class Louder extends GainNode {}
  const gain = new Louder(context, { gain: 2, channelCountMode: 'explicit' });
  const periodicWave = new PeriodicWave(context, { imag: [0, 1] });
  const { curve } = new WaveShaperNode(context, { curve: new Float32Array([1, 2]) });
  const type = new OscillatorNode(context, { periodicWave }).type;
  return [
    gain instanceof Louder,
    gain.gain === gain.gain,
    gain.gain.value,
    gain.channelCountMode,
    gain.context === context,
    type,
    curve,
  ];
});
record('channel data is live', () => {
  const buffer = new AudioBuffer({ length: 4, sampleRate: 8000 });
  const [data, copy] = [buffer.getChannelData(0), new Float32Array(3)];
  data[1] = 0.5;
  buffer.copyToChannel(new Float32Array([0.25]), 0, 2);
  buffer.copyFromChannel(copy, 0, 1);
  return [data, copy, data === buffer.getChannelData(0), data instanceof Float32Array, data.buffer instanceof ArrayBuffer];
});
record('a response is written in place', () => {
  const [magnitude, phase] = [new Float32Array(1), new Float32Array(1)];
  context.createBiquadFilter().getFrequencyResponse(new Float32Array([440]), magnitude, phase);
  return [magnitude, phase];
});
for (const task of [
  () => new GainNode(),
  () => new GainNode({}),
  () => new GainNode(context, 1),
  () => new GainNode(context, { channelCountMode: 'x' }),
  () => new AudioBuffer({ length: 1 }),
  () => new AudioNode(),
  () => new OfflineAudioContext(0, 1, 8000),
  () => new OfflineAudioContext({ length: 3, sampleRate: 8000 }).length,
  () => new AudioContext({ sampleRate: 1 }),
  () => new AudioContext({ latencyHint: 'x' }),
  () => context.createBuffer(1, 1, 8000).getChannelData(1),
  () => context.createGain().connect(offline().destination),
  () => context.createGain().connect(context.destination, 1),
  () => context.createGain().connect(context.destination) === context.destination,
  () => context.createGain().connect(null),
  () => context.createGain().disconnect(context.destination),
  () => context.createGain().disconnect(0),
  () => context.createGain().gain.exponentialRampToValueAtTime(0, 1),
  () => context.createGain().gain.setValueAtTime(Number.NaN, 1),
  () => context.createOscillator().stop(),
  () => Object.assign(context.createAnalyser(), { fftSize: 3 }),
  () => Object.assign(context.createBufferSource(), { buffer: {} }),
  () => new OfflineAudioCompletionEvent('a', { renderedBuffer: context.createBuffer(1, 3, 8000) }).renderedBuffer.length,
])
  record(`${task}`, task);

recordLater('a graph renders', async () => {
  const [graph, heard] = [offline(2), []];
  const [source, gain, swing] = [graph.createOscillator(), graph.createGain(), graph.createConstantSource()];
  source
    .connect(gain)
    .connect(new StereoPannerNode(graph, { pan: 0.5 }))
    .connect(graph.destination);
  gain.gain.setValueAtTime(0, 0).linearRampToValueAtTime(1, 0.02).setValueCurveAtTime([1, 0.5], 0.03, 0.01);
  swing.connect(source.detune);
  source.start();
  swing.start();
  source.stop(0.05);
  graph.oncomplete = (event) => heard.push(event);
  const [buffer, ended, complete] = await Promise.all([graph.startRendering(), next(source, 'ended'), next(graph, 'complete')]);
  return [some(buffer), some(buffer, 1), graph.state, ended.target === source, heard, complete.renderedBuffer === buffer];
});
recordLater('rendering twice', () => context.startRendering().then(() => context.startRendering()));
recordLater('a script processes', async () => {
  const graph = offline();
  const script = graph.createScriptProcessor(256, 1, 1);
  let seen;
  script.onaudioprocess = (event) =>
    (seen = [event, event.inputBuffer.length, event.outputBuffer.getChannelData(0).fill(1).length]);
  script.connect(graph.destination);
  await graph.startRendering();
  return seen;
});
recordLater('decoding', async () => {
  const [file, heard] = [wave(), []];
  const buffer = await offline().decodeAudioData(file, (decoded) => heard.push(decoded));
  await new Promise((done) => setTimeout(done));
  return [buffer.getChannelData(0), file.byteLength, heard[0] === buffer];
});
recordLater('decoding noise', () => offline().decodeAudioData(new ArrayBuffer(9)));
recordLater('decoding a view', () => offline().decodeAudioData(new Uint8Array(wave())));
recordLater(
  'the callback for a failure',
  () =>
    new Promise((refused, failed) =>
      offline()
        .decodeAudioData(new ArrayBuffer(9), null, failed)
        // Firefox takes no null for the other callback.
        .catch(({ name }) => name === 'TypeError' && refused(name)),
    ),
);
recordLater('a context that plays', async () => {
  const live = new AudioContext({ sampleRate: 8000, latencyHint: 0.1 });
  const audio = new Audio();
  const source = live.createMediaElementSource(audio);
  const twice = attempt(() => new MediaElementAudioSourceNode(live, { mediaElement: audio }));
  const stamp = Object.keys(live.getOutputTimestamp());
  await live.close();
  const again = await live.close().catch(({ name }) => name);
  return [live.sampleRate, source.mediaElement === audio, twice, stamp, live.state, again, live instanceof BaseAudioContext];
});
