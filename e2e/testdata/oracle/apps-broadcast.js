// BroadcastChannel, which only an app has.
var next = (channel) => new Promise((resolve) => channel.addEventListener('message', resolve, { once: true }));

record('names', () => ['', 'a:b', '😀', null, undefined, 1].map((name) => new BroadcastChannel(name).name));
record('no name', () => new BroadcastChannel());
record('no message', () => new BroadcastChannel('a').postMessage());
for (const value of [Symbol(), () => {}, document.body]) record('no clone', () => new BroadcastChannel('a').postMessage(value));
for (const value of [1, Symbol()]) {
  record('closed', () => {
    const channel = new BroadcastChannel('a');
    channel.close();
    channel.close();
    channel.postMessage(value);
  });
}

recordLater('an event', async () => {
  const [from, to] = [new BroadcastChannel('event'), new BroadcastChannel('event')];
  from.postMessage({ blob: new Blob(['text']), list: [1] });
  const event = await next(to);
  const kinds = [event instanceof MessageEvent, event.data.list instanceof Array, event.target === to, event.isTrusted];
  return [kinds, event.origin === location.origin, event.source, event.ports, await event.data.blob.text()];
});

recordLater('order', async () => {
  const log = [];
  const channels = ['order', 'order', 'order', 'order', 'other'].map((name) => new BroadcastChannel(name));
  for (const [i, channel] of channels.entries()) channel.onmessage = ({ data }) => log.push(`${i} ${data}`);
  channels[0].postMessage('a');
  channels[2].postMessage(null);
  channels[3].close();
  channels[1].postMessage('last');
  while (!log.includes('2 last')) await next(channels[2]);
  return log;
});
