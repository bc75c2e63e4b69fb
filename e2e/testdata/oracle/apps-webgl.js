var canvas = () => Object.assign(document.createElement('canvas'), { width: 4, height: 4 });
var lose = (gl) => gl.getExtension('WEBGL_lose_context').loseContext();
var next = (target, type) => new Promise((done) => target.addEventListener(type, done, { once: true }));
var pixel = (gl) => {
  const bytes = new Uint8Array(8);
  gl.readPixels(1, 1, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, bytes.subarray(4));
  return bytes;
};

function program(gl) {
  const made = gl.createProgram();
  const sources = {
    VERTEX_SHADER: 'attribute vec2 at; uniform mat2 turn; void main() { gl_Position = vec4(turn * at, 0, 1); }',
    FRAGMENT_SHADER:
      'precision mediump float; uniform vec4 tint; uniform bool on; void main() { gl_FragColor = on ? tint : vec4(0); }',
  };
  for (const [type, source] of Object.entries(sources)) {
    const shader = gl.createShader(gl[type]);
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(made, shader);
  }
  gl.linkProgram(made);
  gl.useProgram(made);
  return made;
}

for (const [kind, Context] of Object.entries({ webgl: WebGLRenderingContext, webgl2: WebGL2RenderingContext })) {
  const element = canvas();
  const gl = element.getContext(kind, { antialias: false, stencil: 1, preserveDrawingBuffer: true, other() {} });
  const note = (name, task) => record(`${kind}: ${name}`, task);
  const shaded = program(gl);
  const [tint, turn, on] = ['tint', 'turn', 'on'].map((name) => gl.getUniformLocation(shaded, name));
  const buffer = gl.createBuffer();
  note('identity', () => [
    gl instanceof Context,
    gl.canvas === element,
    element.getContext(kind) === gl,
    element.getContext('2d'),
  ]);
  note('attributes', () => [gl.getContextAttributes(), gl.drawingBufferWidth, gl.drawingBufferColorSpace]);
  note('constants', () => [Object.entries(Context).join(), Object.getOwnPropertyDescriptor(Context.prototype, 'RGBA')]);
  note('methods', () => [gl.drawArrays.name, gl.drawArrays.length, gl.texImage2D.length, gl.clear instanceof Function]);
  note('a triangle', () => {
    gl.bindBuffer(gl.ARRAY_BUFFER, buffer);
    gl.bufferData(gl.ARRAY_BUFFER, 24, gl.STATIC_DRAW);
    gl.bufferSubData(gl.ARRAY_BUFFER, 0, new Float32Array([-1, -1, 3, -1, -1, 3]).buffer);
    gl.enableVertexAttribArray(0);
    gl.vertexAttribPointer(0, '2', { valueOf: () => gl.FLOAT }, 0, null, undefined, 'more');
    gl.uniformMatrix2fv(turn, false, [1, 0, 0, 1]);
    gl.uniform4fv(tint, new Float32Array([0, 1, 0, 1]));
    gl.uniform1i(on, true);
    gl.drawArrays(gl.TRIANGLES, 0, 3);
    return [pixel(gl), gl.getError()];
  });
  note('results', () => {
    const { name, size, type } = gl.getActiveAttrib(shaded, 0);
    const [viewport, mask] = [gl.VIEWPORT, gl.COLOR_WRITEMASK].map((each) => gl.getParameter(each));
    const same = [gl.getParameter(gl.ARRAY_BUFFER_BINDING) === buffer, viewport instanceof Int32Array, mask instanceof Array];
    const { precision } = gl.getShaderPrecisionFormat(gl.VERTEX_SHADER, gl.HIGH_FLOAT);
    return [name, size, type, viewport, mask, same, precision, gl.getUniform(shaded, tint), gl.getAttachedShaders(shaded)];
  });
  note('textures from each source', () => {
    const source = canvas();
    const flat = Object.assign(source.getContext('2d'), { fillStyle: 'blue' });
    flat.fillRect(0, 0, 4, 4);
    const texture = gl.createTexture();
    gl.bindTexture(gl.TEXTURE_2D, texture);
    gl.bindFramebuffer(gl.FRAMEBUFFER, gl.createFramebuffer());
    const tails = [[source], [flat.getImageData(0, 0, 2, 2)], [null], [new Uint8Array(16).fill(7)]];
    return tails.map((tail, i) => {
      gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, ...(i < 2 ? [] : [2, 2, 0]), gl.RGBA, gl.UNSIGNED_BYTE, ...tail);
      gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, texture, 0);
      return pixel(gl);
    });
  });
  const wrong = [
    () => gl.drawArrays(1, 2),
    () => gl.bindBuffer(gl.ARRAY_BUFFER, shaded),
    () => gl.bindBuffer(gl.ARRAY_BUFFER, {}),
    () => gl.bindBuffer(gl.ARRAY_BUFFER, 1),
    () => gl.bindBuffer(gl.ARRAY_BUFFER, undefined),
    () => gl.compileShader(null),
    () => gl.clear(Symbol()),
    () => gl.clear(1n),
    () => gl.clear.call(element, 0),
    () => gl.clear.call(undefined, 0),
    () => gl.uniform4fv(tint, 1),
    () => gl.uniform4fv(tint, new Int8Array(4)),
    () => gl.uniform4fv(tint, [1]),
    () => gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, document.body),
    () => gl.texImage2D(1, 2, 3, 4, 5, 6, 7),
    () => gl.enable(1),
    () => new Context(),
  ];
  for (const task of wrong) note(`${task}`, () => [task(), gl.getError()]);
  note('errors are of this realm', () => {
    try {
      gl.clear(1n);
    } catch (error) {
      return error instanceof TypeError;
    }
  });
  note('extensions', () => {
    const filter = gl.getExtension('ext_texture_FILTER_anisotropic');
    const given = gl.getSupportedExtensions().every((name) => gl.getExtension(name));
    return [
      filter.TEXTURE_MAX_ANISOTROPY_EXT,
      filter === gl.getExtension('EXT_texture_filter_anisotropic'),
      gl.getExtension('x'),
      given,
    ];
  });
  note('vertex arrays and instances', () => {
    const [arrays, instanced] = ['OES_vertex_array_object', 'ANGLE_instanced_arrays'].map((name) => gl.getExtension(name));
    const array = arrays ? arrays.createVertexArrayOES() : gl.createVertexArray();
    arrays ? arrays.bindVertexArrayOES(array) : gl.bindVertexArray(array);
    instanced ? instanced.drawArraysInstancedANGLE(gl.TRIANGLES, 0, 3, 2) : gl.drawArraysInstanced(gl.TRIANGLES, 0, 3, 2);
    return [gl.getParameter(0x85b5) === array, gl.getError(), 'OES_vertex_array_object' in window];
  });
  note('offsets into arrays', () => {
    const into = new Float32Array(4);
    gl.bindBuffer(gl.ARRAY_BUFFER, buffer);
    gl.bufferSubData(gl.ARRAY_BUFFER, 0, new Float32Array([1, 2, 3, 4]), 1, 2);
    gl.getBufferSubData(gl.ARRAY_BUFFER, 0, into, 1);
    return [into, gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0)];
  });
  recordLater(`${kind}: losing and restoring`, async () => {
    const loser = gl.getExtension('WEBGL_lose_context');
    element.addEventListener('webglcontextlost', (event) => event.preventDefault());
    loser.loseContext();
    const whileLost = [gl.isContextLost(), gl.getError(), gl.getSupportedExtensions(), gl.getContextAttributes()];
    const lost = await next(element, 'webglcontextlost');
    await new Promise((done) => setTimeout(done));
    loser.restoreContext();
    const restored = await next(element, 'webglcontextrestored');
    const state = [gl.isContextLost(), gl.isBuffer(buffer)];
    lose(gl);
    return [whileLost, lost, lost.statusMessage, lost.cancelable, lost.isTrusted, restored.target === element, state];
  });
}

record('an OffscreenCanvas', () => {
  const offscreen = new OffscreenCanvas(4, 4);
  const gl = offscreen.getContext('webgl2');
  gl.clearColor(1, 0, 0, 1);
  gl.clear(gl.COLOR_BUFFER_BIT);
  return [gl.canvas === offscreen, pixel(gl), offscreen.transferToImageBitmap().width, lose(gl)];
});
record('a canvas that has another context', () => {
  const [element, heard] = [canvas(), []];
  element.getContext('2d');
  element.addEventListener('webglcontextcreationerror', (event) => heard.push(event.statusMessage));
  return [element.getContext('webgl'), heard];
});
record('an older name', () => [5, null].map((options) => lose(canvas().getContext('experimental-webgl', options))));
record('a wrong attribute', () => canvas().getContext('webgl', { powerPreference: 'x' }));
record('an event', () => new WebGLContextEvent('a', { statusMessage: 'b' }).statusMessage);
