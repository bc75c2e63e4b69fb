import { extend } from '../extend.js';
import { placed } from '../objects.js';
import { oneOf, pick } from '../random.js';

/** A context is slow to make, so each kind has one until it is lost. */
const contexts = {};
function context(kind) {
  if (contexts[kind]?.isContextLost() !== false) contexts[kind] = placed(document.createElement('canvas')).getContext(kind);
  return contexts[kind];
}

function linked(gl) {
  const program = gl.createProgram();
  const sources = ['uniform vec4 at; void main() { gl_Position = at; }', 'void main() { gl_FragColor = vec4(1); }'];
  for (const type of [gl.VERTEX_SHADER, gl.FRAGMENT_SHADER]) {
    const shader = gl.createShader(type);
    gl.shaderSource(shader, sources.shift());
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  }
  gl.linkProgram(program);
  return program;
}

const drawn = (make) => () => make(context('webgl2'));
const extension = (name) => context('webgl').getExtension(name) ?? context('webgl2').getExtension(name);
const extensions =
  `ANGLE_instanced_arrays EXT_sRGB OES_draw_buffers_indexed OES_vertex_array_object WEBGL_compressed_texture_astc WEBGL_draw_buffers WEBGL_lose_context
  WEBGL_multi_draw`.split(/\s+/);
const handles = 'Buffer Framebuffer Renderbuffer Texture Query Sampler TransformFeedback'.split(' ');

let playing;
const offline = () => new OfflineAudioContext(1, 256, 8000);
function audio() {
  if (!playing || playing.state === 'closed') playing = new AudioContext();
  return playing;
}
const nodes = 'Analyser BiquadFilter ChannelMerger ConstantSource Convolver Delay DynamicsCompressor Gain Oscillator Panner'
  .concat(' ScriptProcessor StereoPanner WaveShaper')
  .split(' ');
const samples = () => new Float32Array([1, 1]);
const buffer = () => audio().createBuffer(1, 8, 8000);
const processing = () => ({ playbackTime: 0, inputBuffer: buffer(), outputBuffer: buffer() });
const recipes = (names, recipe) => Object.fromEntries(names.map(recipe));

extend({
  recipes: {
    WebGLRenderingContext: () => context('webgl'),
    WebGL2RenderingContext: () => context('webgl2'),
    ...recipes(extensions, (name) => [name, () => extension(name)]),
    ...recipes(handles, (name) => [`WebGL${name}`, drawn((gl) => gl[`create${name}`]())]),
    WebGLVertexArrayObject: drawn((gl) => gl.createVertexArray()),
    WebGLVertexArrayObjectOES: () => extension('OES_vertex_array_object').createVertexArrayOES(),
    WebGLShader: drawn((gl) => gl.createShader(gl.VERTEX_SHADER)),
    WebGLProgram: drawn(linked),
    WebGLSync: drawn((gl) => gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0)),
    WebGLUniformLocation: drawn((gl) => gl.getUniformLocation(linked(gl), 'at')),
    WebGLActiveInfo: drawn((gl) => gl.getActiveUniform(linked(gl), 0)),
    WebGLShaderPrecisionFormat: drawn((gl) => gl.getShaderPrecisionFormat(gl.VERTEX_SHADER, gl.HIGH_FLOAT)),

    AudioContext: audio,
    OfflineAudioContext: offline,
    ...recipes(nodes, (name) => [`${name}Node`, () => audio()[`create${name}`]()]),
    AudioBuffer: buffer,
    AudioBufferSourceNode: () => audio().createBufferSource(),
    AudioDestinationNode: () => audio().destination,
    AudioListener: () => audio().listener,
    AudioParam: () => audio().createGain().gain,
    IIRFilterNode: () => audio().createIIRFilter([1], [1]),
    MediaElementAudioSourceNode: () => audio().createMediaElementSource(new Audio()),
    PeriodicWave: () => new PeriodicWave(audio()),
    AudioProcessingEvent: () => new AudioProcessingEvent('a', processing()),
    OfflineAudioCompletionEvent: () => new OfflineAudioCompletionEvent('a', { renderedBuffer: buffer() }),
  },
  hints: [
    [/getContext$/, oneOf('2d 2d 2d webgl webgl2')],
    [/getExtension$/, () => pick(extensions)],
  ],
  calls: [
    [/\.tex(Sub)?Image2D$/, (gl) => [gl.TEXTURE_2D, 0, 0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, null]],
    [/\.(get(Float|Byte)\w+Data|copy\w+Channel)$/, (self) => [self instanceof AudioBuffer ? samples() : new Uint8Array(2), 0]],
    [/\.getFrequencyResponse$/, () => [samples(), samples(), samples()]],
    [/\.create(IIRFilter|PeriodicWave)$/, () => [samples(), samples()]],
    [/^AudioBuffer\.constructor/, () => [{ length: 8, sampleRate: 8000 }]],
    [/^IIRFilterNode\.constructor/, () => [audio(), { feedforward: [1], feedback: [1] }]],
    [/^MediaElementAudioSourceNode\.constructor/, () => [audio(), { mediaElement: new Audio() }]],
    [/^AudioProcessingEvent\.constructor/, () => ['a', processing()]],
    [/^OfflineAudioContext\.constructor/, () => [1, 256, 8000]],
  ],
});
