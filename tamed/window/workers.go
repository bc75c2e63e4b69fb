package window

import (
	"domita/sanitizer"
	. "domita/tamed/table"
	"domita/vdoc"
	"domita/vdoc/events"
	"domita/vdoc/page"
	"domita/vtable"
	"domita/vtable/js"
	"domita/vtable/permit"
	"domita/vtable/seam"
)

// A worker runs on the browser's own objects, with no origin and no network. Besides the
// language it keeps these, and gets location, importScripts, fetch, XMLHttpRequest,
// postMessage and Worker from the kernel. The real Worker and WebGL would pass a limit.
const workerGlobals = `globalThis eval Function constructor self name origin location navigator isSecureContext crossOriginIsolated
	close console performance crypto scheduler fonts atob btoa structuredClone reportError queueMicrotask createImageBitmap
	setTimeout clearTimeout setInterval clearInterval requestAnimationFrame cancelAnimationFrame
	onmessage onmessageerror onerror onunhandledrejection onrejectionhandled onlanguagechange ononline onoffline
	WorkerGlobalScope DedicatedWorkerGlobalScope WorkerLocation WorkerNavigator DOMException QuotaExceededError
	EventTarget Event CustomEvent ErrorEvent MessageEvent ProgressEvent PromiseRejectionEvent AbortController AbortSignal
	MessageChannel MessagePort Blob File FileList FileReader FileReaderSync FormData Headers Request Response URL URLSearchParams URLPattern
	TextEncoder TextDecoder TextEncoderStream TextDecoderStream CompressionStream DecompressionStream
	ReadableStream ReadableStreamDefaultReader ReadableStreamBYOBReader ReadableStreamDefaultController ReadableByteStreamController
	ReadableStreamBYOBRequest WritableStream WritableStreamDefaultWriter WritableStreamDefaultController TransformStream
	TransformStreamDefaultController ByteLengthQueuingStrategy CountQueuingStrategy Crypto SubtleCrypto CryptoKey
	Performance PerformanceEntry PerformanceMark PerformanceMeasure PerformanceObserver PerformanceObserverEntryList
	Scheduler TaskController TaskSignal TaskPriorityChangeEvent FontFace FontFaceSet
	OffscreenCanvas OffscreenCanvasRenderingContext2D ImageBitmapRenderingContext ImageBitmap ImageData CanvasGradient CanvasPattern
	Path2D TextMetrics DOMPoint DOMPointReadOnly DOMRect DOMRectReadOnly DOMQuad DOMMatrix DOMMatrixReadOnly
	appCodeName appName appVersion platform product userAgent language languages onLine hardwareConcurrency`

func init() {
	permit.ForApps("Window.Worker", "Worker", "Worker.constructor")
	Declare(Interface{Name: "Worker", Made: true, Members: Members{
		"constructor": Method(newWorker),
		"postMessage": {FastPath: seam.FastPathPost},
		"terminate":   {FastPath: seam.FastPathByName},
	}})
	seam.ServeAdmitWorker(func(g vdoc.Guest, running int) string {
		if running >= vdoc.WorkerLimit.Of(g) {
			vdoc.WorkerLimit.Refuse(g)
		}
		if permit.Of(g).Granted("Window.WebAssembly") {
			return "WebAssembly " + page.LanguageGlobals + " " + workerGlobals
		}
		return page.LanguageGlobals + " " + workerGlobals
	})
	seam.ServeFetchForWorker(func(g vdoc.Guest, request js.Value) js.Value {
		// Nothing tells which of them a worker has really used.
		for _, rule := range [...]string{"Window.fetch", "XMLHttpRequest.constructor", "XMLHttpRequest.open", "XMLHttpRequest.send"} {
			if !permit.Of(g).Use(rule) {
				g.Refuse(rule, "NotAllowedError", "a worker's request was refused: the trust domain denies "+rule)
			}
		}
		return g.Send(vdoc.Request{URL: request.Get("url").Str(), Use: sanitizer.Use{Kind: "fetch"}, Detail: request})
	})
	seam.ServeRefuseWorker(func(g vdoc.Guest, why string) { g.Report("worker", why) })
	seam.ServeWorkerMessage(func(g vdoc.Guest, worker, data, ports js.Value) {
		g.LaterDispatch(worker, message(g, data, ports, ""), js.Undefined)
	})
	seam.ServeWorkerFailed(func(g vdoc.Guest, worker js.Value, text string, report seam.ErrorReport) js.Pending {
		return g.TailDispatch(worker, events.Prepared("ErrorEvent", "error", js.Fields{
			"message": text, "cancelable": true, "filename": report.Filename, "lineno": report.Lineno, "colno": report.Colno, "error": nil,
		}), js.Undefined)
	})
}

func newWorker(c *Call) any {
	url, ok := vdoc.Resolve(c.Str(0), GuestOf(c).Base())
	kind := c.Arg(1).Get("type").Or("classic").Str()
	if kind != "classic" && kind != "module" {
		js.Throw("TypeError", "'"+kind+"' is not a type of worker")
	} else if !ok {
		js.Throw("SyntaxError", "'"+c.Str(0)+"' is not a valid URL")
	}
	worker := c.Guest.Loader().NewWorker()
	worker.LaterBegin(url, kind == "module", c.Arg(1).Get("name").Str())
	return vtable.Make("Worker", js.Value(worker))
}
