// A planet that one fragment shader draws. It turns slowly, and under the pointer.
import { css, html, LitElement } from 'lit';

const SIZE = 268;
const corners = 'attribute vec2 corner; varying vec2 at; void main() { at = corner * 1.15; gl_Position = vec4(corner, 0, 1); }';
const surface = await (await fetch('planet.frag')).text();
const still = matchMedia('(prefers-reduced-motion: reduce)');

function link(gl) {
  const program = gl.createProgram();
  for (const [type, source] of [
    [gl.VERTEX_SHADER, corners],
    [gl.FRAGMENT_SHADER, surface],
  ]) {
    const shader = gl.createShader(type);
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  }
  gl.linkProgram(program);
  gl.useProgram(program);
  gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
  gl.bufferData(gl.ARRAY_BUFFER, new Float32Array([-1, -1, 3, -1, -1, 3]), gl.STATIC_DRAW);
  gl.enableVertexAttribArray(0);
  gl.vertexAttribPointer(0, 2, gl.FLOAT, false, 0, 0);
  return program;
}

class PlanetView extends LitElement {
  static properties = { planet: { attribute: false } };
  static styles = css`canvas { display: block; width: ${SIZE}px; cursor: grab; touch-action: pan-y; }`;
  #turn = 0;
  #gl;
  #program;

  render() {
    const pixels = Math.round(SIZE * Math.min(devicePixelRatio, 2));
    const drag = ({ buttons, movementX }) => buttons && this.#draw(movementX / 120);
    return html`<canvas width=${pixels} height=${pixels} role="img" aria-label="A planet" @pointermove=${drag}>`;
  }

  firstUpdated() {
    const canvas = this.renderRoot.querySelector('canvas');
    this.#gl = canvas.getContext('webgl', { preserveDrawingBuffer: true });
    if (!this.#gl) return canvas.replaceWith('This browser has no WebGL.');
    this.#program = link(this.#gl);
    let last = performance.now();
    const spin = (now) => {
      if (!still.matches) this.#draw((now - last) / 9000);
      last = now;
      requestAnimationFrame(spin);
    };
    requestAnimationFrame(spin);
  }

  updated() {
    this.#draw(0);
  }

  #draw(turnBy) {
    const gl = this.#gl;
    if (!gl) return;
    this.#turn += turnBy;
    const { sea, ice, desert, seed } = this.planet;
    gl.viewport(0, 0, gl.drawingBufferWidth, gl.drawingBufferHeight);
    for (const [name, value] of Object.entries({
      sea: sea / 100,
      ice: ice / 100,
      desert: desert / 100,
      seed,
      turn: this.#turn,
    })) {
      gl.uniform1f(gl.getUniformLocation(this.#program, name), value);
    }
    gl.drawArrays(gl.TRIANGLES, 0, 3);
  }
}

customElements.define('planet-view', PlanetView);
