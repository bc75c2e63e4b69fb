package media

import (
	. "domita/tamed/table"
	"domita/vdoc/contexts"
	"domita/vtable/js"
	"domita/vtable/permit"
)

const audioParts = "AudioNode AudioParam AudioListener AudioScheduledSourceNode AnalyserNode AudioBufferSourceNode AudioDestinationNode " +
	"BiquadFilterNode ChannelMergerNode ChannelSplitterNode ConstantSourceNode ConvolverNode DelayNode DynamicsCompressorNode GainNode " +
	"IIRFilterNode MediaElementAudioSourceNode OscillatorNode PannerNode PeriodicWave ScriptProcessorNode StereoPannerNode WaveShaperNode "

func init() {
	permit.ForApps("Window.AudioContext",
		audioParts+"AudioBuffer BaseAudioContext AudioContext OfflineAudioContext AudioProcessingEvent OfflineAudioCompletionEvent",
		"AudioContext.constructor OfflineAudioContext.constructor")
	Declare(
		Interface{Name: audioParts, Plain: "*"},
		Interface{Name: "AudioBuffer", Plain: "*", Members: Members{"getChannelData": Method(func(c *Call) any {
			samples := c.On(c.This)
			c.Guest.Kept().Call("add", samples)
			return samples
		})}},
		Interface{Name: "BaseAudioContext", Plain: "*", Withheld: Withheld{"a worklet would run code outside the guest's realm": "audioWorklet"}},
		Interface{
			Name: "AudioContext", Plain: "baseLatency outputLatency getOutputTimestamp resume suspend createMediaElementSource", Rest: Devices,
			Members: Members{
				"constructor": Method(func(c *Call) any { return contexts.Open(GuestOf(c), c.Arg(0).Or(js.Fields{})) }),
				"close":       Method(func(c *Call) any { return contexts.Close(c.This) }),
			},
		},
		Interface{Name: "OfflineAudioContext", Plain: "constructor resume suspend length", Rest: Unsettled, Members: Members{
			"startRendering": Method(func(c *Call) any { return contexts.Render(GuestOf(c), c.This) }),
		}},
	)
}
