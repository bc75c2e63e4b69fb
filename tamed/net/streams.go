package net

import (
	. "domita/tamed/table"
	"domita/vtable/seam"
)

func init() {
	relayed := func(names string) Members { return Members{names: {FastPath: seam.FastPathRelay}} }
	stream := func(names string) Members {
		return With(relayed(names), Members{"constructor": {FastPath: seam.FastPathNewStream}})
	}
	Declare(
		Interface{Name: "ReadableStream", Plain: "locked", Members: stream("cancel getReader pipeThrough pipeTo tee values"), Rest: Unsettled},
		Interface{Name: "WritableStream", Plain: "*", Members: stream("abort close")},
		Interface{Name: "TransformStream", Plain: "*", Members: stream("")},
		Interface{Name: "ReadableStreamDefaultReader ReadableStreamBYOBReader", Plain: "*", Members: relayed("read closed cancel")},
		Interface{Name: "WritableStreamDefaultWriter", Plain: "*", Members: relayed("closed ready abort close write")},
		Interface{Name: "ReadableStreamDefaultController TransformStreamDefaultController", Plain: "*", Members: relayed("enqueue")},
		Interface{Name: "ReadableStreamBYOBRequest", Plain: "*", Members: relayed("view")},
		Interface{Name: "ByteLengthQueuingStrategy CountQueuingStrategy", Plain: "*", Members: relayed("size")},
		Interface{Name: "ReadableByteStreamController WritableStreamDefaultController TextEncoderStream TextDecoderStream " +
			"CompressionStream DecompressionStream", Plain: "*"},
	)
	Extend(Interface{Name: "AbortSignal", Members: relayed("reason throwIfAborted")})
}
