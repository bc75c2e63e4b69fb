// Sloppy constructors and prototypes, with many writes of numbers to members.
function Body(x, y, z, mass) {
  this.x = x; this.y = y; this.z = z;
  this.vx = y / 7; this.vy = z / 7; this.vz = x / 7;
  this.mass = mass;
}
Body.prototype.pull = function (other, dt) {
  var dx = this.x - other.x, dy = this.y - other.y, dz = this.z - other.z;
  var squared = dx * dx + dy * dy + dz * dz + 0.01, force = dt / (squared * Math.sqrt(squared));
  this.vx -= dx * other.mass * force; this.vy -= dy * other.mass * force; this.vz -= dz * other.mass * force;
  other.vx += dx * this.mass * force; other.vy += dy * this.mass * force; other.vz += dz * this.mass * force;
};
Body.prototype.move = function (dt) { this.x += dt * this.vx; this.y += dt * this.vy; this.z += dt * this.vz; };
function run() {
  var bodies = [], i, j;
  for (i = 0; i < 12; i++) bodies[i] = new Body(Math.sin(i) * 9, Math.cos(i * 2) * 9, i - 6.5, 1.5 + i);
  for (var step = 0; step < 15000; step++) {
    for (i = 0; i < bodies.length; i++) for (j = i + 1; j < bodies.length; j++) bodies[i].pull(bodies[j], 0.01);
    for (i = 0; i < bodies.length; i++) bodies[i].move(0.01);
  }
  return bodies[0].x;
}
