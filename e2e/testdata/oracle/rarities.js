record('a quad', () => {
  const quad = DOMQuad.fromRect({ x: 1, width: 2, height: 3 });
  quad.p1.x = -4;
  return [quad.p1 === quad.p1, quad.getBounds().width, JSON.stringify(quad), new DOMQuad({ y: 5 }).p1.y];
});
record('rare events', () => {
  const [text, storage] = ['TextEvent', 'StorageEvent'].map((name) => document.createEvent(name));
  text.initTextEvent('textInput', true, false, window, 'a');
  storage.initStorageEvent('storage', false, false, 'key', 'old', 'new');
  const { code, wasClean } = new CloseEvent('close', { code: 1000, wasClean: 1 });
  return [
    [text.data, text.view === window, text.cancelable, document.body.dispatchEvent(text), attempt(() => new TextEvent('a'))],
    [storage.key, storage.newValue, code, wasClean, new WheelEvent('wheel', { deltaY: 2 }).wheelDeltaY],
    [document.createEvent('BeforeUnloadEvent').returnValue, new ContentVisibilityAutoStateChangeEvent('a').skipped],
  ];
});
record('formdata with names that start with a colon', () => {
  const form = stage('<form><input name=:a value=1><input name=b value=2></form>');
  const seen = [];
  form.addEventListener('formdata', ({ formData }) => (seen.push([...formData]), formData.append(':c', 3)), { once: true });
  return [[...new FormData(form)], seen, [...new FormData(form)]];
});
record('formdata', () => {
  const form = stage('<form><input name="a" value="1"><input name="b" value="2"><input name="a" value="3"></form>');
  const seen = [];
  form.addEventListener('formdata', ({ formData }) => (seen.push([...formData]), formData.append('c', 4), formData.delete('b')));
  document.body.addEventListener('formdata', ({ formData }) => seen.push([...formData]), { once: true });
  const formData = new FormData(form);
  return [formData, seen, new FormDataEvent('a', { formData }).formData === formData, attempt(() => new FormDataEvent('a'))];
});
for (const command of ['--Own', 'SHOW-POPOVER', 'close', 'none']) {
  for (const cancels of [false, true]) {
    record(`the command ${command}, ${cancels}`, () => {
      const button = stage(`<button commandfor="a" command="${command}"></button><p id="a" popover></p>`);
      const seen = [];
      button.nextSibling.oncommand = (event) => seen.push(event, event.command, event.source === button) && !cancels;
      button.click();
      return [seen, button.nextSibling.matches(':popover-open')];
    });
  }
}
record("a frame's window", () => [
  [moveBy(1, 1), moveTo(1, 1), resizeBy(1, 1), resizeTo(1, 1), captureEvents(), menubar, toolbar.visible, typeof screenLeft],
  [screen.orientation.type, screen.orientation.angle, screen.orientation instanceof EventTarget, typeof screen.availLeft],
  [document.fullscreenElement, document.pointerLockElement, document.exitPointerLock(), console.timeStamp('a')],
]);
record('its navigator', () => [
  [navigator.javaEnabled(), navigator.productSub, navigator.vendorSub, navigator.userActivation, typeof navigator.webdriver],
  [navigator.plugins.namedItem('a'), navigator.mimeTypes.a, navigator.plugins[99], Array.isArray([...navigator.plugins])],
  [navigator.getGamepads().filter(Boolean), attempt(() => navigator.sendBeacon('data:,'))],
]);
recordLater('leaving a full screen', () => document.exitFullscreen());
record('a blur', () => {
  const blur = stage('<svg><feGaussianBlur/></svg>').firstChild;
  blur.setStdDeviation(1, 2);
  return [blur.stdDeviationY.baseVal, SVGUnitTypes.SVG_UNIT_TYPE_USERSPACEONUSE];
});
