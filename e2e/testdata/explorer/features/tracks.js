import { extend } from '../extend.js';
import { markup } from '../markup.js';
import { keep, placed } from '../objects.js';
import { oneOf } from '../random.js';

const video = () => placed(document.createElement('video'));
const cue = () => new VTTCue(0, 9, `<c.a><v b>${markup()}`);
const type = () => 'audio/webm; codecs=opus';

function track() {
  const added = Object.assign(video().addTextTrack('captions'), { mode: 'showing' });
  added.addCue(cue());
  return added;
}

extend({
  recipes: {
    TextTrack: track,
    TextTrackList: () => video().textTracks,
    TextTrackCueList: () => track().cues,
    TextTrackCue: cue,
    VTTCue: cue,
    VideoPlaybackQuality: () => video().getVideoPlaybackQuality(),
    SourceBufferList: () => new MediaSource().sourceBuffers,
    TextEvent: () => document.createEvent('TextEvent'),
    BeforeUnloadEvent: () => document.createEvent('BeforeUnloadEvent'),
  },
  hints: [
    [/addTextTrack/, oneOf('captions metadata')],
    [/addSourceBuffer|changeType/, type],
  ],
  gather() {
    const source = keep(new MediaSource());
    source.onsourceopen = () => keep(source.addSourceBuffer(type()));
    new Audio(URL.createObjectURL(source)).load();
  },
});
