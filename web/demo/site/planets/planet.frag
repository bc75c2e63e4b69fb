precision highp float;
varying vec2 at;
uniform float sea, ice, desert, seed, turn;

float random(vec3 cell) { return fract(sin(dot(cell, vec3(17.3, 59.1, 31.7)) + seed) * 4375.5); }

float noise(vec3 p) {
  vec3 cell = floor(p), f = smoothstep(0., 1., fract(p));
  vec2 o = vec2(0, 1);
  vec4 near = vec4(random(cell), random(cell + o.yxx), random(cell + o.xyx), random(cell + o.yyx));
  vec4 far = vec4(random(cell + o.xxy), random(cell + o.yxy), random(cell + o.xyy), random(cell + o.yyy));
  vec4 z = mix(near, far, f.z);
  return mix(mix(z.x, z.y, f.x), mix(z.z, z.w, f.x), f.y);
}

float terrain(vec3 p) {
  float height = 0., share = .52;
  for (int i = 0; i < 5; i++) {
    height += share * noise(p);
    p = p * 2.1 + 5.;
    share *= .5;
  }
  return height;
}

void main() {
  vec3 air = vec3(.35, .6, 1);
  float radius = length(at);
  vec3 normal = vec3(at, sqrt(max(0., 1. - radius * radius)));
  vec3 p = normal;
  p.xz *= mat2(cos(turn), -sin(turn), sin(turn), cos(turn));

  float height = terrain(p * 2.) - sea;
  vec3 water = mix(vec3(.1, .5, .7), vec3(.03, .16, .42), smoothstep(0., .1, -height));
  vec3 land = mix(vec3(.2, .52, .22), vec3(.85, .62, .34), clamp(desert + height * 3., 0., 1.));
  vec3 colour = mix(water, land, smoothstep(-.003, .003, height));
  colour = mix(colour, vec3(.95), smoothstep(0., .03, abs(p.y) + height * .6 - 1.08 + ice * 1.2));
  colour = mix(colour, vec3(1), .7 * smoothstep(.56, .74, terrain(p * vec3(2, 5, 2) + 9.)));
  colour *= .15 + max(0., dot(normal, normalize(vec3(-.5, .35, .8))));
  colour += air * .55 * pow(1. - normal.z, 3.);

  vec4 halo = vec4(air, 1) * .5 * pow(1. - smoothstep(.97, 1.15, radius), 2.);
  gl_FragColor = mix(vec4(colour, 1), halo, smoothstep(.99, 1., radius));
}
