import { Application, Assets, BlurFilter, FillGradient, Graphics, Sprite, Text } from '/node_modules/pixi.js/dist/pixi.min.mjs';

const app = new Application();
await app.init({ resizeTo: window, background: '#124', preference: 'webgl', antialias: true, autoStart: false });
document.body.append(app.canvas);
const { stage } = app;
const state = { renderer: app.renderer.name, taps: 0 };

const colorStops = ['orange', 'purple'].map((color, offset) => ({ color, offset }));
stage.addChild(new Graphics().roundRect(20, 20, 200, 100, 16).fill(new FillGradient({ colorStops })));
stage.addChild(new Graphics().star(480, 80, 5, 60).fill('gold')).filters = [new BlurFilter({ strength: 3 })];
const label = stage.addChild(new Text({ text: 'Taps: 0', x: 250, y: 50, style: { fill: 'white', fontSize: 28 } }));

const picture = stage.addChild(new Sprite({ texture: await Assets.load('/testdata/shop/logo.svg'), x: 40, y: 180 }));
picture.setSize(120, 120);
picture.eventMode = 'static';
picture.on('pointertap', () => {
  label.text = `Taps: ${++state.taps}`;
  picture.rotation += 0.2;
  app.render();
});

const ball = stage.addChild(new Graphics().circle(0, 0, 40).fill('tomato').stroke({ color: 'white', width: 4 }));
Object.assign(ball, { x: 300, y: 240, eventMode: 'static', cursor: 'grab' });
ball.on('pointerdown', () => (state.dragging = true));
ball.on('pointerup', () => (state.dragging = false));
ball.on('globalpointermove', ({ global }) => {
  if (!state.dragging) return;
  ball.position.copyFrom(global);
  state.ball = [ball.x, ball.y];
  app.render();
});

app.render();
window.state = state;
