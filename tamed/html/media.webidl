// The standard gives these as getters with no name.
interface TextTrackList { [Hidden] TextTrack? item(unsigned long index); };
interface TextTrackCueList { [Hidden] TextTrackCue? item(unsigned long index); };
interface SourceBufferList { [Hidden] SourceBuffer? item(unsigned long index); };
