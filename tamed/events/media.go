package events

import . "domita/tamed/table"

func init() {
	Declare(Interface{
		Name: "WebGLContextEvent AudioProcessingEvent OfflineAudioCompletionEvent", Plain: "*",
		Members: Members{"constructor": EventConstructor},
	})
}
