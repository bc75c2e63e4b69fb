// Reads a playlist, which may fill the cache, and then gives its URL to media elements.
async (url) => {
  const text = await (await fetch(url)).text();
  for (const crossOrigin of [null, 'anonymous']) {
    const video = Object.assign(document.createElement('video'), { crossOrigin, preload: 'auto', src: url });
    await new Promise((done) => Object.assign(video, { onerror: done, onloadeddata: done }));
  }
  return text.split('\n')[0];
};
