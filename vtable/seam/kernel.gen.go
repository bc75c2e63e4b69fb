// Code generated from vtable/seam/*.webidl; DO NOT EDIT.

package seam

import "domita/vtable/js"

// A guest's customElements.
type Registry js.Value

func (o Registry) TailDefine(name string, maker js.Value, base js.Value) js.Pending {
	return js.Tail(js.Value(o), "define", name, maker, base)
}

func (o Registry) TailGet(name js.Value) js.Pending { return js.Tail(js.Value(o), "get", name) }

func (o Registry) TailGetName(maker js.Value) js.Pending {
	return js.Tail(js.Value(o), "getName", maker)
}

func (o Registry) TailWhenDefined(name js.Value) js.Pending {
	return js.Tail(js.Value(o), "whenDefined", name)
}

// Gives what createElement is to, for an element that has just been made.
func (o Registry) TailFinish(element js.Value) js.Pending {
	return js.Tail(js.Value(o), "finish", element)
}

func (o Registry) TailAttachInternals(element js.Value) js.Pending {
	return js.Tail(js.Value(o), "attachInternals", element)
}

// Is extractContents, which copies the elements that it cuts through.
func (o Registry) TailExtract(rangeArg js.Value) js.Pending {
	return js.Tail(js.Value(o), "extract", rangeArg)
}

func (o Registry) ForbidsShadow(element js.Value) bool {
	return js.Value(o).Call("forbidsShadow", element).Bool()
}

// The reactions of its custom elements.
type Reactions js.Value

// Has the elements of a tree upgraded when the call ends. A copy of a custom element is none until then.
func (o Reactions) LaterUpgrade(tree js.Value) { js.Later(js.Value(o), "upgrade", tree) }

// Follows what enters and leaves a shadow tree.
func (o Reactions) Follow(root js.Value) { js.Value(o).Call("follow", root) }

// Reports whether a record tells of the kernel's own doing.
func (o Reactions) Hides(record js.Value) bool { return js.Value(o).Call("hides", record).Bool() }

// The runtime's options that are plain data.
func Options() string { return js.Kernel.Get("options").Str() }

// The whitelists that have been fetched or given: bytes, or the text of why not.
func Whitelists() js.Value { return js.Kernel.Get("whitelists") }

// True while a guest's own dispatch makes the browser fire events that it calls trusted.
func Provoked() bool { return js.Kernel.Get("provoked").Bool() }

// A listener that stops an event while that is true, and needs very little stack.
func StopProvoked() js.Value { return js.Kernel.Get("stopProvoked") }

// Names the interface and guard of one real object.
func Mark(realArg js.Value, name string, guard int) { js.Kernel.Call("mark", realArg, name, guard) }

// Lets the box of a virtual document stand for its shadow root.
func Alias(box js.Value, root js.Value) { js.Kernel.Call("alias", box, root) }

// Makes an error as a guest may hold it.
func Error(name string, message string) js.Value { return js.Kernel.Call("error", name, message) }

// Says why the handler that is ending has thrown.
func Fail(name string, message string) { js.Kernel.Call("fail", name, message) }

// Throws a RangeError unless about a tenth of the stack is free.
func NeedStack() { js.Kernel.Call("needStack") }

// Parses a URL in one crossing, since markup can hold thousands. It gives undefined for what is not one.
func Resolve(reference js.Value, base js.Value) js.Value {
	return js.Kernel.Call("resolve", reference, base)
}

// Makes a live collection for a selector, where the DOM has none to offer.
func LiveQuery(root js.Value, selector string) js.Value {
	return js.Kernel.Call("liveQuery", root, selector)
}

// Makes a collection of one element and then the items of a live one.
func Prefixed(first js.Value, rest js.Value) js.Value { return js.Kernel.Call("prefixed", first, rest) }

func Descendants(parent js.Value) int { return js.Kernel.Call("descendants", parent).Int() }

// Starts to note which guest takes each node out of a tree.
func Follow(root js.Value) { js.Kernel.Call("follow", root) }

// Gives the key of the guest that took the outermost of a node and its ancestors that any has taken, or 0.
func TakerOf(node js.Value) int { return js.Kernel.Call("takerOf", node).Int() }

// Has a real clone deserialized, once, for the guest whose kept data it is.
func MarkClone(clone js.Value) { js.Kernel.Call("markClone", clone) }

// Calls a method that can fire events, and passes its result on.
func LaterInvokeThen(target js.Value, method string, args js.Value, then js.Value) {
	js.Later(js.Kernel, "invokeThen", target, method, args, then)
}

// Calls a method that can fire events, and passes its result on.
func TailInvokeThen(target js.Value, method string, args js.Value, then js.Value) js.Pending {
	return js.Tail(js.Kernel, "invokeThen", target, method, args, then)
}

// Makes a listener that passes on only the events that the browser calls trusted.
func IfTrusted(listener js.Value) js.Value { return js.Kernel.Call("ifTrusted", listener) }

// Reports whether the container's document takes markup as a string, and as it is.
func TakesMarkup() bool { return js.Kernel.Call("takesMarkup").Bool() }

// Gives the corner of a viewport, and moves a real rectangle into its coordinates.
func OriginOf(viewport js.Value) js.Value { return js.Kernel.Call("originOf", viewport) }

func InBox(viewport js.Value, rect js.Value) js.Value { return js.Kernel.Call("inBox", viewport, rect) }

// One page of one guest.
type Guest js.Value

// Tells this page from every other in the runtime.
func (o Guest) Key() int { return js.Value(o).Get("key").Int() }

func (o Guest) Alive() bool { return js.Value(o).Get("alive").Bool() }

func (o Guest) Attachment() Attachment { return Attachment(js.Value(o).Get("attachment")) }

func (o Guest) Root() js.Value { return js.Value(o).Get("root") }

// The real target of the events of the guest's window.
func (o Guest) Window() js.Value { return js.Value(o).Get("window") }

// Aborts when the guest is disposed.
func (o Guest) Signal() js.Value { return js.Value(o).Get("signal") }

// The last trusted event of each type that reached the guest.
func (o Guest) Trusted() js.Value { return js.Value(o).Get("trusted") }

// The event that a passive listener is hearing.
func (o Guest) PassiveFor() js.Value { return js.Value(o).Get("passiveFor") }

// Plain data that Go keeps for the guest, which gets the same object each time that it asks.
func (o Guest) Kept() js.Value { return js.Value(o).Get("kept") }

func (o Guest) Loader() Loader { return Loader(js.Value(o).Get("loader")) }

func (o Guest) Network() Network { return Network(js.Value(o).Get("network")) }

func (o Guest) Timers() Timers { return Timers(js.Value(o).Get("timers")) }

// Notices the changes that leave style sheets out of date.
func (o Guest) StyleObserver() js.Value { return js.Value(o).Get("styleObserver") }

func (o Guest) StylesDirty() bool { return js.Value(o).Get("stylesDirty").Bool() }

// True while the viewport must be settled before layout is read.
func (o Guest) Unsettled() bool { return js.Value(o).Get("unsettled").Bool() }

func (o Guest) SetUnsettled(to bool) { js.Value(o).Set("unsettled", to) }

// True once the guest's styles depend on the size of its box, which the container can change between two calls.
func (o Guest) FollowsBox() bool { return js.Value(o).Get("followsBox").Bool() }

func (o Guest) SetFollowsBox(to bool) { js.Value(o).Set("followsBox", to) }

// True from the start of such a call until the box has been measured.
func (o Guest) Unmeasured() bool { return js.Value(o).Get("unmeasured").Bool() }

func (o Guest) SetUnmeasured(to bool) { js.Value(o).Set("unmeasured", to) }

// True once the guest shares nodes, or is disposed: each use of a node then asks Go.
func (o Guest) Checked() bool { return js.Value(o).Get("checked").Bool() }

func (o Guest) SetChecked(to bool) { js.Value(o).Set("checked", to) }

// True until the guest has a second document, which a node could then belong to.
func (o Guest) SoleDocument() bool { return js.Value(o).Get("soleDocument").Bool() }

func (o Guest) SetSoleDocument(to bool) { js.Value(o).Set("soleDocument", to) }

// True until it has a second virtual one, or a closed shadow root.
func (o Guest) PlainTrees() bool { return js.Value(o).Get("plainTrees").Bool() }

func (o Guest) SetPlainTrees(to bool) { js.Value(o).Set("plainTrees", to) }

// How far its box is scrolled, left and top, until that may have changed.
func (o Guest) Scrolled() js.Value { return js.Value(o).Get("scrolled") }

func (o Guest) SetScrolled(to js.Value) { js.Value(o).Set("scrolled", to) }

// How many more nodes may be inserted before Go counts them.
func (o Guest) Allowance() int { return js.Value(o).Get("allowance").Int() }

func (o Guest) SetAllowance(to int) { js.Value(o).Set("allowance", to) }

// A selector for the elements whose insertion Go must see.
func (o Guest) Watched() string { return js.Value(o).Get("watched").Str() }

func (o Guest) SetWatched(to string) { js.Value(o).Set("watched", to) }

func (o Guest) TellViolation(rule string, message string) {
	js.Value(o).Call("tellViolation", rule, message)
}

// Reports whether the guest has a wrapper for a real object.
func (o Guest) Holds(realArg js.Value) bool { return js.Value(o).Call("holds", realArg).Bool() }

// Makes the wrapper of one real object stand for another of the same interface.
func (o Guest) Rebind(from js.Value, to js.Value) { js.Value(o).Call("rebind", from, to) }

// Has a method of an object called on disposal, if the object lives that long.
func (o Guest) EndWith(target js.Value, method string) { js.Value(o).Call("endWith", target, method) }

// Gives a Binding.
func (o Guest) Binding(name string) int { return js.Value(o).Call("binding", name).Int() }

func (o Guest) StaleStyles() { js.Value(o).Call("staleStyles") }

func (o Guest) LaterFlushStyles() { js.Later(js.Value(o), "flushStyles") }

// Review runs after each listener, and the event is cancelled if it fails.
func (o Guest) LaterDispatch(target js.Value, event js.Value, review js.Value) {
	js.Later(js.Value(o), "dispatch", target, event, review)
}

// Review runs after each listener, and the event is cancelled if it fails.
func (o Guest) TailDispatch(target js.Value, event js.Value, review js.Value) js.Pending {
	return js.Tail(js.Value(o), "dispatch", target, event, review)
}

// Calls a method that makes the browser fire events which it calls trusted.
func (o Guest) LaterProvoke(target js.Value, method string, args js.Value) {
	js.Later(js.Value(o), "provoke", target, method, args)
}

// Calls a method that makes the browser fire events which it calls trusted.
func (o Guest) TailProvoke(target js.Value, method string, args js.Value) js.Pending {
	return js.Tail(js.Value(o), "provoke", target, method, args)
}

// The same, where an exception means nothing.
func (o Guest) LaterTryProvoke(target js.Value, method string, args js.Value) {
	js.Later(js.Value(o), "tryProvoke", target, method, args)
}

// Gives the relatedTarget that an event had when the guest last met it.
func (o Guest) RelatedTarget(event js.Value) js.Value {
	return js.Value(o).Call("relatedTarget", event)
}

// Sets an event handler from the text of an attribute, or removes it.
func (o Guest) LaterSetHandlerSource(target js.Value, typeArg string, source js.Value) {
	js.Later(js.Value(o), "setHandlerSource", target, typeArg, source)
}

// Gives the guest's error event, and then the container, an exception that nobody caught.
func (o Guest) LaterUncaught(thrown js.Value, filename js.Value) {
	js.Later(js.Value(o), "uncaught", thrown, filename)
}

// Reads a form, which fires formdata at it, and passes the data on.
func (o Guest) LaterReadForm(form js.Value, submitter js.Value, then js.Value) {
	js.Later(js.Value(o), "readForm", form, submitter, then)
}

// Reads a form, which fires formdata at it, and passes the data on.
func (o Guest) TailReadForm(form js.Value, submitter js.Value, then js.Value) js.Pending {
	return js.Tail(js.Value(o), "readForm", form, submitter, then)
}

func (o Guest) LaterRunService(id int, args js.Value) { js.Later(js.Value(o), "runService", id, args) }

func (o Guest) TailRunService(id int, args js.Value) js.Pending {
	return js.Tail(js.Value(o), "runService", id, args)
}

// Makes a function that runs a service with some arguments and then its own, unless the guest is gone.
func (o Guest) BindService(id int, bound js.Value) js.Value {
	return js.Value(o).Call("bindService", id, bound)
}

func (o Guest) Registry() Registry { return Registry(js.Value(o).Get("registry")) }

// Absent until the guest has defined an element.
func (o Guest) Reactions() Reactions { return Reactions(js.Value(o).Get("reactions")) }

// Is dispatch for an event that starts in one. If it is carried, a carrier goes the way in its place, and its
// listeners get the event. The stop is the carrier's relatedTarget.
func (o Guest) TailDispatchFromShadow(target js.Value, event js.Value, carried bool, stop js.Value, review js.Value) js.Pending {
	return js.Tail(js.Value(o), "dispatchFromShadow", target, event, carried, stop, review)
}

func (o Guest) ForgetPropertyRules() { js.Value(o).Call("forgetPropertyRules") }

func (o Guest) Styles() Styles { return Styles(js.Value(o).Get("styles")) }

// What lasts from attach to dispose, while the guest's pages come and go.
type Attachment js.Value

func (o Attachment) Guest() Guest { return Guest(js.Value(o).Get("guest")) }

// Asks the container's policy. It gives a URL, true, a promise in place of any, or for all else undefined.
func (o Attachment) Policy(url js.Value, kind string, element string, attribute string, method string) js.Value {
	return js.Value(o).Call("policy", url, kind, element, attribute, method)
}

// Resolves to the user's answer. Requests for one rule share one prompt.
func (o Attachment) Ask(rule string) js.Value { return js.Value(o).Call("ask", rule) }

// Adds a real object to the guest's global object, and to those of its later pages.
func (o Attachment) LaterGive(name string, realArg js.Value) {
	js.Later(js.Value(o), "give", name, realArg)
}

// Follows a form or a change of location.
func (o Attachment) LaterNavigate(url string, response js.Value) {
	js.Later(js.Value(o), "navigate", url, response)
}

func (o Attachment) Databases() Databases { return Databases(js.Value(o).Get("databases")) }

type Loader js.Value

func (o Loader) CurrentScript() js.Value { return js.Value(o).Get("currentScript") }

// Fetches a style sheet, and calls back with its text or null.
func (o Loader) LaterStyle(url string, arrived js.Value) {
	js.Later(js.Value(o), "style", url, arrived)
}

// Starts fetching a script before the parser gets to it.
func (o Loader) LaterPreload(url string, charset string) {
	js.Later(js.Value(o), "preload", url, charset)
}

// Runs a script that the guest has inserted.
func (o Loader) LaterStart(plan ScriptPlan) { js.Later(js.Value(o), "start", plan) }

// Percent-encodes what is not ASCII in a query, by the lower-case name of a legacy encoding.
func (o Loader) EncodeQuery(query string, encoding string) string {
	return js.Value(o).Call("encodeQuery", query, encoding).Str()
}

func (o Loader) NewWorker() RealWorker { return RealWorker(js.Value(o).Call("newWorker")) }

// A response that has been read whole.
type Fetched js.Value

func (o Fetched) Response() js.Value { return js.Value(o).Get("response") }

func (o Fetched) Bytes() js.Value { return js.Value(o).Get("bytes") }

type Network js.Value

// How many requests have no response yet.
func (o Network) InFlight() int { return js.Value(o).Get("inFlight").Int() }

func (o Network) Send(url string, init js.Value, request js.Value) js.Value {
	return js.Value(o).Call("send", url, init, request)
}

// Gives a response that Go already has, as a request would.
func (o Network) Answer(response js.Value, request js.Value) js.Value {
	return js.Value(o).Call("answer", response, request)
}

// Reads a copy of a body. It gives undefined if that fails or is too large.
func (o Network) CopyBody(response js.Value, largest int) js.Value {
	return js.Value(o).Call("copyBody", response, largest)
}

func (o Network) Read(pending js.Value) js.Value { return js.Value(o).Call("read", pending) }

// Makes the object behind an EventSource, which asks for its requests with requestEvents.
func (o Network) EventSource(url string, withCredentials bool) js.Value {
	return js.Value(o).Call("eventSource", url, withCredentials)
}

// Counts a socket as in flight until it closes, and closes it with the guest.
func (o Network) Hold(socket js.Value) { js.Value(o).Call("hold", socket) }

type Timers js.Value

func (o Timers) Size() int { return js.Value(o).Get("size").Int() }

// Returns an id of the guest's own. With no args the callback gets the browser's.
func (o Timers) Start(clock Clock, run js.Value, delay float64, args js.Value) int {
	return js.Value(o).Call("start", string(clock), run, delay, args).Int()
}

func (o Timers) Stop(id int) { js.Value(o).Call("stop", id) }

// Gives the guest's own promise for a method of the scheduler.
func (o Timers) Post(method string, callback js.Value, options js.Value) js.Value {
	return js.Value(o).Call("post", method, callback, options)
}

type Databases js.Value

// Serves a member whose real object has other names, or more in it, than the guest is to see, or that writes.
func (o Databases) TailUse(member string, realArg js.Value, args js.Value) js.Pending {
	return js.Tail(js.Value(o), "use", member, realArg, args)
}

// A guest's style sheets, and the shadow roots that have them. None is kept alive by being listed.
type Styles js.Value

// Has the sheets of a root looked at again before the next layout.
func (o Styles) Stale(root js.Value) { js.Value(o).Call("stale", root) }

// Gives those roots and the ones in which the style observer has seen a change, and forgets them.
func (o Styles) TakeStale() []js.Value { return js.Value(o).Call("takeStale").Items() }

func (o Styles) AddRoot(root js.Value) { js.Value(o).Call("addRoot", root) }

func (o Styles) Roots() []js.Value { return js.Value(o).Call("roots").Items() }

func (o Styles) AddSheet(sheet js.Value) { js.Value(o).Call("addSheet", sheet) }

func (o Styles) Sheets() []js.Value { return js.Value(o).Call("sheets").Items() }

// Lists the rules at any depth that are of one of some interfaces.
func (o Styles) RulesOf(sheet js.Value, interfaces []string) []js.Value {
	return js.Value(o).Call("rulesOf", sheet, js.ListOf(interfaces)).Items()
}

// Sets an attribute on the roots' hosts and all around them, up to an element with a class, which must be there.
func (o Styles) MarkHosts(marker string, upTo string) { js.Value(o).Call("markHosts", marker, upTo) }

// Gives the guest's promise for a real one, and the same each time.
func (o Styles) SamePromise(promise js.Value) js.Value {
	return js.Value(o).Call("samePromise", promise)
}

// Makes the guest's array for an attribute of a wrapped object. A hidden attribute of the same name gives its items.
func (o Styles) ObservableArray(holder js.Value, name string) js.Value {
	return js.Value(o).Call("observableArray", holder, name)
}

// The real side of a guest's Worker.
type RealWorker js.Value

func (o RealWorker) LaterBegin(url string, module bool, name string) {
	js.Later(js.Value(o), "begin", url, module, name)
}
