var next = (target, type) => new Promise((done) => target.addEventListener(type, done, { once: true }));
var ids = (list) => list && [...list].map(({ id }) => id);

record('a cue', () => {
  const cue = new VTTCue(1, 2, 'text');
  Object.assign(cue, { line: 3, align: 'end', vertical: 'a', pauseOnExit: 1 });
  const { startTime, line, position, align, vertical, pauseOnExit, track } = cue;
  const bad = [() => (cue.size = 101), () => (cue.startTime = Number.NaN), () => new VTTCue(1), () => new TextTrackCue()];
  return [startTime, line, position, align, vertical, pauseOnExit, track, cue instanceof TextTrackCue, bad.map(attempt)];
});
for (const text of ['', '<c.a.b>c</c><v Ann>v</v><lang en>l</lang>', '<ruby>a<rt>b</rt></ruby><00:01.000><i>&lt;<img src=a>']) {
  record(`the cue ${text}`, () => {
    const fragment = new VTTCue(0, 1, text).getCueAsHTML();
    return [fragment.ownerDocument === document, fragment.querySelector('.a'), fragment.childNodes];
  });
}
recordLater('an added track', async () => {
  const video = stage('<video></video>');
  const { textTracks: list } = video;
  const track = video.addTextTrack('captions', 'label', 'en');
  const cues = [3, 1, 2].map((start) => Object.assign(new VTTCue(start, 9, ''), { id: `${start}` }));
  for (const cue of cues) track.addCue(cue);
  track.removeCue(cues[2]);
  const event = await next(list, 'addtrack');
  return [
    [track.kind, track.label, track.language, track.mode, track.id, event, event.track === track, list[0] === track, list[1]],
    [ids(track.cues), Object.keys(track.cues), track.cues.getCueById('3') === cues[0], cues[0].track === track, 'item' in list],
    [() => track.removeCue(cues[2]), () => track.addCue({}), () => video.addTextTrack('a')].map(attempt),
    [new TrackEvent('a', { track }).track === track, video.getVideoPlaybackQuality().totalVideoFrames],
  ];
});
recordLater('a track from a file', async () => {
  const file = encodeURIComponent('WEBVTT\n\none\n00:00.000 --> 00:01.000\nHello');
  const video = stage(`<video><track id="a" kind="subtitles" srclang="en" src="data:text/vtt,${file}"></video>`);
  const { track } = video.firstChild;
  const before = [track.mode, track.cues, video.firstChild.readyState];
  track.mode = 'hidden';
  await next(video.firstChild, 'load');
  const found = ['a', ':a'].map((id) => video.textTracks.getTrackById(id) === track);
  return [before, track.id, found, ids(track.cues), track.cues[0].text];
});
recordLater('a source of media', async () => {
  const source = new MediaSource();
  const before = [source.readyState, attempt(() => source.addSourceBuffer('audio/webm; codecs=opus'))];
  const audio = Object.assign(stage('<audio></audio>'), { src: URL.createObjectURL(source) });
  await next(source, 'sourceopen');
  const buffer = source.addSourceBuffer('audio/webm; codecs=opus');
  const listed = source.sourceBuffers[0] === buffer;
  buffer.appendBuffer(new TextEncoder().encode('#EXTM3U\n#EXTINF:1,\nsegment.ts\n'));
  const failed = next(audio, 'error');
  await next(buffer, 'updateend');
  // Firefox takes the bytes, and waits for more.
  if (source.readyState !== 'open') await failed;
  return [before, listed, MediaSource.isTypeSupported('a/b'), audio.error?.code];
});
