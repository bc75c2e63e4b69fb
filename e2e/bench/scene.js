// A WebGL scene of 2,000 small triangles. It times the calls of one frame, and then checks the picture.
(stage) => {
  const gl = stage.appendChild(Object.assign(document.createElement('canvas'), { width: 64, height: 64 })).getContext('webgl2');
  const program = gl.createProgram();
  const shaders = [
    [gl.VERTEX_SHADER, 'attribute vec2 at; uniform mat4 place; void main() { gl_Position = place * vec4(at, 0, 1); }'],
    [gl.FRAGMENT_SHADER, 'precision lowp float; uniform vec4 tint; void main() { gl_FragColor = tint; }'],
  ];
  for (const [kind, source] of shaders) {
    const shader = gl.createShader(kind);
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  }
  gl.linkProgram(program);
  gl.useProgram(program);
  const buffers = [0.1, 0.2].map((side) => {
    const buffer = gl.createBuffer();
    gl.bindBuffer(gl.ARRAY_BUFFER, buffer);
    gl.bufferData(gl.ARRAY_BUFFER, new Float32Array([-side, -side, side, -side, 0, side]), gl.STATIC_DRAW);
    return buffer;
  });
  gl.enableVertexAttribArray(0);
  const [place, tint] = ['place', 'tint'].map((name) => gl.getUniformLocation(program, name));
  const matrix = new Float32Array([1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]);
  const pixel = new Uint8Array(4);
  return () => {
    const start = performance.now();
    gl.clear(gl.COLOR_BUFFER_BIT);
    for (let i = 0; i < 2000; i++) {
      matrix[12] = Math.sin(i);
      gl.bindBuffer(gl.ARRAY_BUFFER, buffers[i % 2]);
      gl.vertexAttribPointer(0, 2, gl.FLOAT, false, 0, 0);
      gl.uniformMatrix4fv(place, false, matrix);
      gl.uniform4f(tint, 1, i / 2000, 0, 1);
      gl.drawArrays(gl.TRIANGLES, 0, 3);
    }
    const time = performance.now() - start;
    gl.readPixels(32, 32, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
    if (pixel[0] !== 255) throw new Error('the scene was not drawn');
    return time;
  };
};
