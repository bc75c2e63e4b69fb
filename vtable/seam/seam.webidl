// All that Go and the kernel know of each other is in this file and those beside it, which add one
// feature each by partial definitions. make generates both sides from them.
//
// [Constants]    a namespace of numbers. With =js it goes into that Go package
// [JSON]         a dictionary that crosses as JSON text
// [Later] [Tail] a kernel method that can run guest code, so Go leaves it for after it has returned.
//                A tail's result is the handler's own
// [Now]          such a method that runs none, so Go can also call it at once
// [NoGuest]      a service of the whole runtime
// [Then] [Tail]  a service that Go can leave for later
// [Callback]     a service that Go can make a function of. Its optional arguments are those of the call
// [Deferred]     a service whose result is that of a tail

// A string that Go may pass on without copying it.
[TypeScript="string"] typedef object Text;
// JSON that Go passes on without reading it.
[TypeScript="unknown"] typedef DOMString RawJSON;
[TypeScript="(...args: unknown[]) => unknown"] typedef object Function;
[TypeScript="Map<string, Event>"] typedef object EventsByType;
[TypeScript="Map<string, unknown>"] typedef object FilesByURL;
[TypeScript="WeakSet<object>"] typedef object ObjectSet;
[TypeScript="unknown[]"] typedef object List;
[TypeScript="Uint8Array"] typedef object Bytes;

// ---- The module's imports and exports

// The handles that never change.
[Constants=js] namespace Handle {
  const long _undefined = 0;
  const long _null = 1;
  const long _true = 2;
  const long _false = 3;
  const long kernel = 4;
  const long realm = 5;
  const long page = 6;
};

// The JavaScript type of a value.
[Constants=js] namespace Kind {
  const long other = 0;
  const long string = 1;
  const long number = 2;
  const long _object = 3;
};

// What Go leaves for the kernel to do once it has returned.
[Constants=js] namespace Effect {
  const long call = 0;
  const long tail = 1;
  const long attempt = 2;
  const long set = 3;
  const long note = 4;
};

// What is done to a member.
[Constants] namespace Op {
  const long read = 0;
  const long write = 1;
  const long invoke = 2;
};

// What the hot check makes of a value.
[Constants] namespace Verdict {
  const long asWritten = 0;
  const long withPrefix = 1;
  const long inFull = 2;
};

[Constants] namespace Fixed {
  // The size of the buffer into which the kernel copies a value for the hot check.
  const long inboxSize = 1024;
  // The guard of an object to which the realm's native members do not apply.
  const long madeGuard = 1;
  const long mostInterfaces = 640;
};

// Numbers are handles, unless their names say otherwise. An import that can
// throw returns -1, since an exception must not unwind through Go.
[Imports] namespace Imports {
  long canonical(long handle);
  long intern(DOMString name);
  long get(long target, long nameId);
  long set(long target, long nameId, long to);
  long index(long list, long place);
  long call(long target, long nameId, Pointer args, long count);
  long construct(long target, Pointer args, long count);
  undefined later(long effectId, long target, long nameId, Pointer args, long count);
  long list(Pointer items, long count);
  long _record();
  long note(long target, long key);
  long setNote(long target, long key, long to);
  long kind(long handle);
  boolean same(long a, long b);
  double number(long handle);
  // Copies a value out if it fits. If not, it returns a larger size to try.
  long read(long handle, Pointer into, long size);
  long fromNumber(double n);
  long fromString(DOMString text);
  long fromName(long nameId);
};

[Exports] namespace Exports {
  // Runs a member, or the service with the id's complement. The guest, the
  // receiver and the arguments have the handles from base on. It returns -1 if the handler throws.
  long call(long id, long op, long base, long count);
  Pointer inbox();
  // Gives a Verdict on the value in the inbox.
  long check(long nominal, long length);
};

// The global function through which Go installs an interface.
enum Installer { "installInterface" };

// ---- Interfaces, as Go describes them

enum MemberKind { "attribute", "operation", "const", "handler" };

// The nominal type of a method's arguments.
enum Vet { "name", "classes", "selector", "tag" };

// A closure of the kernel that stands in for a native operation.
enum FastPath {
  "createElement", "createElementNS", "createLeaf", "byName", "readByName", "getAttribute", "setAttribute", "hasAttribute",
  "removeAttribute", "addListener", "removeListener", "addChangeListener", "removeChangeListener", "target", "currentTarget",
  "ownDocument", "currentEvent", "clone", "post", "serialize", "newStream", "relay"
};

// A vtable.Member, with the flags of its IDL.
[JSON] dictionary Member {
  required DOMString name;
  required long id;
  required MemberKind kind;
  // The types of the arguments, or the value of a constant.
  required RawJSON params;
  long needs;
  boolean variadic;
  boolean isStatic;
  boolean promise;
  boolean readOnly;
  boolean unscopable;
  DOMString forward;
  boolean get;
  boolean set;
  boolean call;
  long when;
  Vet vet;
  DOMString attr;
  FastPath fastPath;
  boolean inserts;
  boolean layout;
  boolean reveals;
  boolean same;
  boolean data;
};

// The members that serve an object's named properties.
[JSON] dictionary Named {
  required DOMString get;
  DOMString set;
  DOMString delete;
  DOMString keys;
  // True if the names show in for-in.
  boolean enumerable;
  // True if a name hides what the prototypes have.
  boolean overrides;
};

enum Iteration { "values", "pairs", "set", "async" };

// The hidden members that the kernel itself uses.
enum Hidden { "#entries", "#named" };

// A vtable.Interface.
[JSON] dictionary Description {
  required DOMString name;
  required long id;
  DOMString parent;
  required sequence<Member> members;
  Iteration iteration;
  boolean indexed;
  DOMString getItem;
  DOMString setItem;
  // True if only an app has its indexed and named properties.
  boolean forApps;
  boolean isNamespace;
  boolean factory;
  boolean tied;
  Named? named;
};

// ---- Records

// How a value of the language is copied for a guest.
enum Copy { "array", "object", "map", "set", "promise", "buffer", "view", "clone", "error", "exception" };

// Which vtable serves a real object.
dictionary Classification {
  required DOMString name;
  required long guard;
  // True if it serves every object with the same prototype.
  required boolean stable;
};

// How the values of one attribute of one tag, or of one Vet, are vetted.
dictionary Rule {
  // The nominal type for the hot check, or -1 if only the full path will do.
  required long nominal;
  // True if any value will do.
  required boolean free;
  // What the real value starts with.
  required DOMString prefix;
  // True if that is so only of values that have no unit of the guest's own.
  boolean lengths;
  // True if a change needs the full path while the element has focus.
  boolean reveals;
};

// What a window has besides its members.
dictionary WindowLayout {
  required sequence<DOMString> interfaces;
  // Objects of the language that a compartment lacks until it is given them.
  required sequence<DOMString> endowments;
  // Names that a gadget cannot reassign, which makes them faster to read, and those that an app cannot.
  required sequence<DOMString> constants;
  required sequence<DOMString> appConstants;
  // What a compartment comes with and a guest must not have.
  required sequence<DOMString> removed;
  // Names of the window itself.
  required sequence<DOMString> selves;
};

dictionary Configuration {
  // The URL of a whitelist that Go lacks. It is asked again once the kernel has fetched that.
  DOMString wanted;
  required sequence<DOMString> warnings;
};

dictionary GuestSettings {
  // The options that are plain data.
  required DOMString json;
  required boolean hasPolicy;
  object? widget;
};

dictionary Housing {
  required ShadowRoot root;
  required Element box;
  // True for the app profile.
  required boolean app;
  // limits.time, or 0.
  required long timeLimit;
};

// What a guest's trust domain and options make of its members.
dictionary Exposure {
  // The members that need a check.
  required sequence<DOMString> rules;
  // The members and globals that do not exist.
  required sequence<DOMString> absent;
  // The container's functions that do.
  required sequence<DOMString> api;
};

dictionary Choice {
  required DOMString id;
  required DOMString rule;
  required boolean allow;
  required DOMString remember;
};

dictionary Filtered {
  // The argument as the filters leave it, with its failures if there is a message.
  required DOMString json;
  DOMString message;
};

dictionary ErrorReport {
  required DOMString name;
  required DOMString message;
  Text? filename;
  long lineno;
  long colno;
};

enum ResourceKind { "script", "style" };

enum Moment { "now", "deferred", "soon", "in order" };

// What Go makes of a script.
dictionary ScriptPlan {
  required Element? element;
  boolean module;
  required DOMString url;
  // The text of an inline script.
  Text source;
  // The line of the page on which that text starts.
  long line;
  required DOMString charset;
  required Moment when;
};

dictionary PageParts {
  required Element head;
  required Element body;
  // A selector for its scripts.
  required sequence<Element> scripts; // those that the parser would meet, in declared roots too
};

// How code is being run.
enum Goal { "script", "eval", "direct", "module" };

// What a global name is: a rewrite.Status.
[Constants] namespace Binding {
  const long none = 0;
  const long existing = 1;
  const long constant = 2;
  const long variable = 3;
  const long lexical = 4;
};

dictionary ModuleRequest {
  required DOMString specifier;
  required DOMString type;
};

// A name of one module, and the name that it has in a requested one ("*" for all of it).
dictionary ModuleLink {
  required DOMString name;
  required long request;
  required DOMString imported;
};

dictionary ModuleLinks {
  required sequence<ModuleRequest> requests;
  required sequence<ModuleLink> imports;
  required sequence<ModuleLink> reexports;
  required sequence<long> stars;
};

// Why Go could not read a script.
dictionary Unreadable {
  required DOMString why;
  required long line;
  required long column;
  // True if the engine, which may know newer syntax, can try the text as it is.
  required boolean tryAnyway;
};

dictionary Rewritten {
  // Those of a rewrite.Result.
  required DOMString edits;
  Unreadable? failure;
  ModuleLinks? links;
};

dictionary WidgetPlace {
  required DOMString folder;
  // The path of its signature file.
  required DOMString manifest;
  required RequestInit init;
};

// A widget's signature file, read.
dictionary Signed {
  required DOMString payload;
  required DOMString key;
  required DOMString signature;
  required sequence<DOMString> paths;
};

dictionary WidgetFile {
  required DOMString path;
  required Blob blob;
  required Bytes bytes;
  Bytes? digest;
};

// ---- The kernel's mechanisms

[Singleton] interface Kernel {
  // The runtime's options that are plain data.
  readonly attribute DOMString options;
  // The whitelists that have been fetched or given: bytes, or the text of why not.
  readonly attribute FilesByURL whitelists;
  // True while a guest's own dispatch makes the browser fire events that it calls trusted.
  readonly attribute boolean provoked;
  // A listener that stops an event while that is true, and needs very little stack.
  readonly attribute object stopProvoked;

  // Names the interface and guard of one real object.
  undefined mark(object real, DOMString name, long guard);
  // Lets the box of a virtual document stand for its shadow root.
  undefined alias(Element box, ShadowRoot root);
  // Makes an error as a guest may hold it.
  object error(DOMString name, DOMString message);
  // Says why the handler that is ending has thrown.
  undefined fail(DOMString name, DOMString message);
  // Throws a RangeError unless about a tenth of the stack is free.
  undefined needStack();
  // Parses a URL in one crossing, since markup can hold thousands. It gives undefined for what is not one.
  Text? resolve(Text reference, Text base);
  // Makes a live collection for a selector, where the DOM has none to offer.
  object liveQuery(ParentNode root, DOMString selector);
  // Makes a collection of one element and then the items of a live one.
  object prefixed(Element first, HTMLCollection rest);
  long descendants(ParentNode parent);
  // Starts to note which guest takes each node out of a tree.
  undefined follow(Node root);
  // Gives the key of the guest that took the outermost of a node and its ancestors that any has taken, or 0.
  long takerOf(Node node);
};

// One page of one guest.
interface Guest {
  // Tells this page from every other in the runtime.
  readonly attribute long key;
  readonly attribute boolean alive;
  readonly attribute Attachment attachment;
  readonly attribute ShadowRoot root;
  // The real target of the events of the guest's window.
  readonly attribute EventTarget window;
  // Aborts when the guest is disposed.
  readonly attribute AbortSignal signal;
  // The last trusted event of each type that reached the guest.
  readonly attribute EventsByType trusted;
  // The event that a passive listener is hearing.
  readonly attribute Event? passiveFor;
  // Plain data that Go keeps for the guest, which gets the same object each time that it asks.
  readonly attribute ObjectSet kept;
  readonly attribute Loader loader;
  readonly attribute Network network;
  readonly attribute Timers timers;
  // Notices the changes that leave style sheets out of date.
  readonly attribute MutationObserver styleObserver;
  readonly attribute boolean stylesDirty;
  // True while the viewport must be settled before layout is read.
  attribute boolean unsettled;
  // True once the guest's styles depend on the size of its box, which the container can change between two calls.
  attribute boolean followsBox;
  // True from the start of such a call until the box has been measured.
  attribute boolean unmeasured;
  // True once the guest shares nodes, or is disposed: each use of a node then asks Go.
  attribute boolean checked;
  // True until the guest has a second document, which a node could then belong to.
  attribute boolean soleDocument;
  // True until it has a second virtual one, or a closed shadow root.
  attribute boolean plainTrees;
  // How far its box is scrolled, left and top, until that may have changed.
  attribute List? scrolled;
  // How many more nodes may be inserted before Go counts them.
  attribute long allowance;
  // A selector for the elements whose insertion Go must see.
  attribute DOMString watched;

  undefined tellViolation(DOMString rule, DOMString message);
  // Reports whether the guest has a wrapper for a real object.
  boolean holds(object real);
  // Makes the wrapper of one real object stand for another of the same interface.
  undefined rebind(object from, object to);
  // Has a method of an object called on disposal, if the object lives that long.
  undefined endWith(object target, DOMString method);
  // Gives a Binding.
  long binding(DOMString name);
  undefined staleStyles();
  [Later] undefined flushStyles();
  // Review runs after each listener, and the event is cancelled if it fails.
  [Later, Tail] boolean dispatch(EventTarget target, Event event, Function? review);
  // Calls a method that makes the browser fire events which it calls trusted.
  [Later, Tail] any provoke(object target, DOMString method, List args);
  // The same, where an exception means nothing.
  [Later] undefined tryProvoke(object target, DOMString method, List args);
  // Gives the relatedTarget that an event had when the guest last met it.
  EventTarget? relatedTarget(Event event);
  // Sets an event handler from the text of an attribute, or removes it.
  [Later] undefined setHandlerSource(EventTarget target, DOMString type, Text? source);
  // Gives the guest's error event, and then the container, an exception that nobody caught.
  [Later] undefined uncaught(any thrown, optional Text filename);
  // Reads a form, which fires formdata at it, and passes the data on.
  [Later, Tail] any readForm(HTMLFormElement form, HTMLElement? submitter, Function then);
  [Later, Tail] any runService(long id, List args);
  // Makes a function that runs a service with some arguments and then its own, unless the guest is gone.
  Function bindService(long id, List bound);
};

// What lasts from attach to dispose, while the guest's pages come and go.
interface Attachment {
  readonly attribute Guest guest;
  // Asks the container's policy. It gives a URL, true, a promise in place of any, or for all else undefined.
  any policy(Text url, DOMString kind, DOMString element, DOMString _attribute, DOMString method);
  // Resolves to the user's answer. Requests for one rule share one prompt.
  Promise<boolean> ask(DOMString rule);
  // Adds a real object to the guest's global object, and to those of its later pages.
  [Later] undefined give(DOMString name, object real);
  // Follows a form or a change of location.
  [Later] undefined navigate(DOMString url, Promise<Response> response);
};

interface Loader {
  readonly attribute Element? currentScript;
  // Fetches a style sheet, and calls back with its text or null.
  [Later] undefined style(DOMString url, Function arrived);
  // Starts fetching a script before the parser gets to it.
  [Later] undefined preload(DOMString url, DOMString charset);
  // Runs a script that the guest has inserted.
  [Later] undefined start(ScriptPlan plan);
};

// A response that has been read whole.
interface Fetched {
  readonly attribute Response response;
  readonly attribute Bytes bytes;
};

interface Network {
  // How many requests have no response yet.
  readonly attribute long inFlight;
  Promise<Response> send(DOMString url, RequestInit init, Request? request);
  // Gives a response that Go already has, as a request would.
  Promise<Response> answer(Response response, Request? request);
  // Reads a copy of a body. It gives undefined if that fails or is too large.
  Promise<Blob?> copyBody(Response response, long largest);
  Promise<Fetched> read(Promise<Response> pending);
};

// The functions of the container's window that start a timer.
enum Clock { "setTimeout", "setInterval", "requestAnimationFrame", "requestIdleCallback" };

interface Timers {
  readonly attribute long size;
  // Returns an id of the guest's own. With no args the callback gets the browser's.
  long start(Clock clock, Function run, double delay, List? args);
  undefined stop(long id);
};

// ---- Go's services

// These the kernel calls.
namespace Services {
  // The runtime
  [NoGuest] Configuration configure();
  [NoGuest] undefined install(DOMString name);
  // Gives the types of a dictionary's fields, as JSON.
  [NoGuest] DOMString fieldsOf(DOMString _dictionary);
  [NoGuest] WindowLayout windowLayout();
  // Says how to copy objects with a toStringTag, or gives null if they are no values of the language.
  [NoGuest] Copy? copyOf(DOMString tag);
  undefined reportRestart();

  // Attaching
  [NoGuest] Housing attach(Element element, Attachment attachment, GuestSettings settings);
  Exposure beginGuest();
  undefined endGuest();
  undefined sendEvent(DOMString type, any detail);
  undefined openChannel(Attachment receiver, DOMString name);

  // Wrapping and vetting
  Classification? classify(object real, sequence<DOMString> chain);
  boolean admit(Node node);
  boolean admitTied(object real, DOMString name);
  Rule attributeRule(Element element, DOMString name);
  Rule nominalRule(Vet vet);
  // These two give null for what needs the full path, since the kernel remembers their answers.
  DOMString? realSelector(DOMString text);
  DOMString? realTag(Text? _namespace, DOMString tag);
  EventTarget handlerTarget(Node node, DOMString type);
  undefined applyStyles();
  undefined settleViewport();

  // Events. The last two give whether the event was not cancelled
  // Says whether the browser is to know that listeners of a type are passive.
  [NoGuest] boolean scrollsOn(DOMString type);
  // Tells of the first listener of a type on the window, the document, html or body.
  undefined listensFor(DOMString type);
  [Callback] undefined fireEvent(EventTarget target, DOMString type);
  [Deferred] boolean fireError(ErrorReport report, any error);
  [Deferred] boolean fireRejection(DOMString type, any reason, any promise);

  // Loading a page, in order
  DOMString allowPage(Text? url);
  Promise<Response> requestPage(DOMString url);
  DOMString? guessRedirect(DOMString url);
  Document parseMarkup(Text markup);
  Document parseResponse(DOMString url, Fetched fetched, boolean byGuest);
  PageParts beginPage(Document parsed);
  // Gives a plan if the node is a script that is to run.
  ScriptPlan? appendParsed(Node parent, Node child);
  undefined endParsing();
  // Gives the page's images.
  [Deferred] NodeList announceContent();
  sequence<Element> awaitedImages(sequence<Element> images);
  undefined completePage();
  Promise<Response> requestResource(DOMString url, ResourceKind kind);
  Text decodeResource(Fetched fetched, ResourceKind kind, DOMString charset);

  // Scripts
  // Lists the globals of the language that an app gets.
  [NoGuest] sequence<DOMString> languageGlobals();
  // Strict is true for the direct eval of strict code.
  Rewritten rewrite(DOMString source, Goal goal, Text? base, boolean strict);
  // Tells the container that a gadget's replacement of a built-in method was ignored.
  undefined reportReplacement(DOMString name);
  // Gives the message for a guest that has passed its limit on time.
  DOMString describeOvertime(DOMString place);
  DOMString handlerSource(EventTarget target, DOMString body);
  DOMString resolveModule(DOMString specifier, DOMString base);

  // Trust
  // Gives "" if a member may be used now, and the rule to ask about if the caller can wait. Otherwise it throws.
  DOMString checkRule(DOMString rule, boolean canWait);
  undefined refuseRule(DOMString rule);
  boolean ruleWaits(DOMString rule);
  sequence<DOMString> offeredChoices(DOMString rule);
  boolean recordChoice(DOMString rule, any allow, any remember);
  [NoGuest] sequence<Choice> listChoices(Text? id);
  [NoGuest] undefined revokeChoice(DOMString id, Text? rule);
  Filtered filterArgument(DOMString name, DOMString json);

  // Opening a widget, in order
  [NoGuest] WidgetPlace locateWidget(DOMString url);
  [NoGuest] DOMString widgetURL(DOMString folder, DOMString path);
  [NoGuest] Signed readManifest(Text? manifest);
  [NoGuest] object openWidget(DOMString folder, Text? manifest, boolean verified, sequence<WidgetFile> files);
};

// These are the later parts of Go's own handlers.
namespace Steps {
  // Trees, styles and the box
  [Then] undefined settleElement(Element element);
  [Callback] undefined sheetArrived(DOMString url, optional Text? text);
  [Then] undefined restoreScroll(object positions);
  [Callback] undefined spriteArrived(DOMString url, optional Fetched fetched);
  [Callback] undefined boxScrolled(ShadowRoot root, optional Event event);
  [Callback] undefined boxResized();
  [Callback] undefined boxWheeled(optional Event event);
  [Callback] undefined boxKeyed(optional Event event);
  [Callback] undefined boxStirred(optional Event event);
  [Callback] undefined rootChanged();
  [Callback] undefined nextFrame();
  [Callback] undefined reviewMediaLists();
  [Callback] undefined deliverRecords(Function run, optional object records, optional object observer);

  // Focus and default actions
  [Callback] undefined userActed(optional Event event);
  [Then] undefined showFocus(Element element);
  [Callback] undefined dispatchEvent(EventTarget target, Event event);
  [Callback] undefined guardAction(ShadowRoot root, optional Event event);
  [Then] undefined click(Element element);
  [Callback] undefined relayMoved(Event event, Node from);
  [Callback] undefined finishIfStopped(Event event, optional Event heard);
  [Then] undefined reportInvalid(Element element, sequence<Event> events);
  [Then] undefined endSubmit(Element form, Event event);
  [Callback] FormData renameFields(Element form, optional FormData data);
  [Callback] undefined sendForm(Element form, Element? submitter, optional FormData data);
  [Then] undefined endCancel(Element dialog, Event event, Text? result);
  [Then] undefined setPopover(Element popover, Event event, boolean open);
  [Callback] undefined closeOverlay(ShadowRoot root, optional Event event);

  // The edge of the box
  [Callback] undefined blankHeard(optional Event event);
  [Callback] undefined crossingHeard(optional Event event);
  [Callback] undefined boxEntered(optional Event event);
  [Callback] undefined pageHeard(optional Event event);
  [Callback] undefined dragHeard(AbortController drag, long pointer, optional Event event);
  [Then] undefined endForward(Event event, Event copy);
  [Callback] undefined endPress();

  // Editing
  [Callback] undefined judgeEdit(ShadowRoot root, optional Event event);
  [Then] undefined runCommand(ShadowRoot root, DOMString inputType, DOMString command, Text argument, Element? body);
  [Then] undefined insertByRange(ShadowRoot root, Element body);
  [Callback] undefined revetEdit(optional object records);
  [Then] undefined deleteDragged(ShadowRoot root, Event event);
  [Then] undefined endCommand(ShadowRoot root);
  [Then] undefined endCopy(Event event);
  [Callback] undefined pageSelectionChanged();
  [Callback] undefined announceSelection();
  [Then] undefined placeDrop(Element target, any place, DataTransfer transfer);
  [Then] undefined insertDrop(ShadowRoot root, Event event);

  // The window
  [Callback] undefined deliverEntries(object observer);
  [Callback] object constant(object result);
  [Callback] sequence<object> ownFonts(optional object faces);
  [Callback] undefined fontsHeard(optional Event event);
  [Callback] undefined runSource(Text source);
  [Callback] undefined abortByTimeout(AbortController controller);
  [Callback] undefined traverseHistory(long delta);
  [Callback] object permissionAnswered(DOMString rule, optional boolean allowed);
  [Callback] any notificationAnswered(optional boolean allowed);
  [Callback] undefined geolocationAnswered(DOMString rule, any watch, sequence<any> args, optional boolean allowed);

  // The network
  [Callback] Response cacheArrived(object? stale, DOMString url, DOMString variant, optional Response response);
  [Callback] undefined cacheStore(object entry, DOMString url, optional Blob? body);
  [Callback] Response fetchArrived(DOMString url, optional Response response);
  [Callback] undefined xhrArrived(EventTarget xhr, AbortController attempt, optional Fetched fetched);
  [Then] undefined xhrAdvance(EventTarget xhr, AbortController attempt, long state);
  [Then] undefined xhrProgress(EventTarget xhr, AbortController attempt, DOMString type);
  [Callback] undefined xhrFailed(EventTarget xhr, AbortController attempt, DOMString why);
};
