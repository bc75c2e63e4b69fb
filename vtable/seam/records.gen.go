// Code generated from vtable/seam/*.webidl; DO NOT EDIT.

package seam

import "domita/vtable/js"

// The real form of the elements of one definition.
type ElementPlan struct {
	Tag string
	// A selector that tells them from others of that tag, or "".
	Selector string
	// The interface that they inherit.
	Base string
}

func (r ElementPlan) Handle() js.Value {
	return record(
		"tag", r.Tag,
		"selector", r.Selector,
		"base", r.Base,
	)
}

type CustomLayout struct {
	// A selector for all that may be a custom element or hold a shadow tree.
	Candidates string
	// The real attribute that a custom element has.
	Marker string
}

func (r CustomLayout) Handle() js.Value {
	return record(
		"candidates", r.Candidates,
		"marker", r.Marker,
	)
}

// An attribute as the guest sees it.
type SeenAttribute struct {
	Name      string
	Namespace js.Value
	Value     js.Value
}

func (r SeenAttribute) Handle() js.Value {
	return record(
		"name", r.Name,
		"namespace", r.Namespace,
		"value", r.Value,
	)
}

type Needs struct {
	App      bool
	Prefixes []string
	// The trust rules to allow.
	Rules []string
	// What no option gives.
	Missing []string
}

func (r Needs) Handle() js.Value {
	return record(
		"app", r.App,
		"prefixes", js.ListOf(r.Prefixes),
		"rules", js.ListOf(r.Rules),
		"missing", js.ListOf(r.Missing),
	)
}

// A vtable.Member, with the flags of its IDL.
type Member struct {
	Name string
	ID   int
	Kind MemberKind
	// The types of the arguments, or the value of a constant.
	Params     string
	Needs      int
	Variadic   bool
	IsStatic   bool
	Promise    bool
	ReadOnly   bool
	Unscopable bool
	Forward    string
	Get        bool
	Set        bool
	Call       bool
	When       int
	Vet        Vet
	Attr       string
	FastPath   FastPath
	Inserts    bool
	Layout     bool
	Reveals    bool
	Same       bool
	Data       bool
	// True if custom elements react when it returns, and then if it moves nodes without disconnecting them.
	Reacts bool
	Moves  bool
	// The fast path of an attribute's setter.
	FastSet FastPath
	// What a fast path needs to know of its member: a name, a selector or a pattern, and the key of a note.
	Detail string
	Note   int
	// True if a result other than null stays the same while the node belongs to the container's document.
	Lasting bool
	// True if it reflects an attribute that may hold a URL, as a string.
	URL bool
}

func (r Member) AppendJSON(out []byte) []byte {
	out = append(out, '{')
	out = jsonName(jsonKey(out, "name"), string(r.Name))
	out = jsonInt(jsonKey(out, "id"), r.ID)
	out = jsonName(jsonKey(out, "kind"), string(r.Kind))
	out = append(jsonKey(out, "params"), r.Params...)
	if r.Needs != 0 {
		out = jsonInt(jsonKey(out, "needs"), r.Needs)
	}
	if r.Variadic != false {
		out = jsonBool(jsonKey(out, "variadic"), r.Variadic)
	}
	if r.IsStatic != false {
		out = jsonBool(jsonKey(out, "isStatic"), r.IsStatic)
	}
	if r.Promise != false {
		out = jsonBool(jsonKey(out, "promise"), r.Promise)
	}
	if r.ReadOnly != false {
		out = jsonBool(jsonKey(out, "readOnly"), r.ReadOnly)
	}
	if r.Unscopable != false {
		out = jsonBool(jsonKey(out, "unscopable"), r.Unscopable)
	}
	if r.Forward != "" {
		out = jsonName(jsonKey(out, "forward"), string(r.Forward))
	}
	if r.Get != false {
		out = jsonBool(jsonKey(out, "get"), r.Get)
	}
	if r.Set != false {
		out = jsonBool(jsonKey(out, "set"), r.Set)
	}
	if r.Call != false {
		out = jsonBool(jsonKey(out, "call"), r.Call)
	}
	if r.When != 0 {
		out = jsonInt(jsonKey(out, "when"), r.When)
	}
	if r.Vet != "" {
		out = jsonName(jsonKey(out, "vet"), string(r.Vet))
	}
	if r.Attr != "" {
		out = jsonName(jsonKey(out, "attr"), string(r.Attr))
	}
	if r.FastPath != "" {
		out = jsonName(jsonKey(out, "fastPath"), string(r.FastPath))
	}
	if r.Inserts != false {
		out = jsonBool(jsonKey(out, "inserts"), r.Inserts)
	}
	if r.Layout != false {
		out = jsonBool(jsonKey(out, "layout"), r.Layout)
	}
	if r.Reveals != false {
		out = jsonBool(jsonKey(out, "reveals"), r.Reveals)
	}
	if r.Same != false {
		out = jsonBool(jsonKey(out, "same"), r.Same)
	}
	if r.Data != false {
		out = jsonBool(jsonKey(out, "data"), r.Data)
	}
	if r.Reacts != false {
		out = jsonBool(jsonKey(out, "reacts"), r.Reacts)
	}
	if r.Moves != false {
		out = jsonBool(jsonKey(out, "moves"), r.Moves)
	}
	if r.FastSet != "" {
		out = jsonName(jsonKey(out, "fastSet"), string(r.FastSet))
	}
	if r.Detail != "" {
		out = jsonName(jsonKey(out, "detail"), string(r.Detail))
	}
	if r.Note != 0 {
		out = jsonInt(jsonKey(out, "note"), r.Note)
	}
	if r.Lasting != false {
		out = jsonBool(jsonKey(out, "lasting"), r.Lasting)
	}
	if r.URL != false {
		out = jsonBool(jsonKey(out, "url"), r.URL)
	}
	return append(out, '}')
}

// The members that serve an object's named properties.
type Named struct {
	Get    string
	Set    string
	Delete string
	Keys   string
	// True if the names show in for-in.
	Enumerable bool
	// True if a name hides what the prototypes have.
	Overrides bool
}

func (r Named) AppendJSON(out []byte) []byte {
	out = append(out, '{')
	out = jsonName(jsonKey(out, "get"), string(r.Get))
	if r.Set != "" {
		out = jsonName(jsonKey(out, "set"), string(r.Set))
	}
	if r.Delete != "" {
		out = jsonName(jsonKey(out, "delete"), string(r.Delete))
	}
	if r.Keys != "" {
		out = jsonName(jsonKey(out, "keys"), string(r.Keys))
	}
	if r.Enumerable != false {
		out = jsonBool(jsonKey(out, "enumerable"), r.Enumerable)
	}
	if r.Overrides != false {
		out = jsonBool(jsonKey(out, "overrides"), r.Overrides)
	}
	return append(out, '}')
}

// A vtable.Interface.
type Description struct {
	Name      string
	ID        int
	Parent    string
	Members   []Member
	Iteration Iteration
	Indexed   bool
	GetItem   string
	SetItem   string
	// True if only an app has its indexed and named properties.
	ForApps     bool
	IsNamespace bool
	Factory     bool
	Tied        bool
	Named       *Named
	// True if each plain method gets code of its own, for interfaces that are called thousands of times in a frame.
	Hot bool
}

func (r Description) AppendJSON(out []byte) []byte {
	out = append(out, '{')
	out = jsonName(jsonKey(out, "name"), string(r.Name))
	out = jsonInt(jsonKey(out, "id"), r.ID)
	if r.Parent != "" {
		out = jsonName(jsonKey(out, "parent"), string(r.Parent))
	}
	out = jsonList(jsonKey(out, "members"), r.Members)
	if r.Iteration != "" {
		out = jsonName(jsonKey(out, "iteration"), string(r.Iteration))
	}
	if r.Indexed != false {
		out = jsonBool(jsonKey(out, "indexed"), r.Indexed)
	}
	if r.GetItem != "" {
		out = jsonName(jsonKey(out, "getItem"), string(r.GetItem))
	}
	if r.SetItem != "" {
		out = jsonName(jsonKey(out, "setItem"), string(r.SetItem))
	}
	if r.ForApps != false {
		out = jsonBool(jsonKey(out, "forApps"), r.ForApps)
	}
	if r.IsNamespace != false {
		out = jsonBool(jsonKey(out, "isNamespace"), r.IsNamespace)
	}
	if r.Factory != false {
		out = jsonBool(jsonKey(out, "factory"), r.Factory)
	}
	if r.Tied != false {
		out = jsonBool(jsonKey(out, "tied"), r.Tied)
	}
	if r.Named != nil {
		out = r.Named.AppendJSON(jsonKey(out, "named"))
	}
	if r.Hot != false {
		out = jsonBool(jsonKey(out, "hot"), r.Hot)
	}
	return append(out, '}')
}

// Which vtable serves a real object.
type Classification struct {
	Name  string
	Guard int
	// True if it serves every object with the same prototype.
	Stable bool
}

func (r Classification) Handle() js.Value {
	return record(
		"name", r.Name,
		"guard", r.Guard,
		"stable", r.Stable,
	)
}

// How the values of one attribute of one tag, or of one Vet, are vetted.
type Rule struct {
	// The nominal type for the hot check, or -1 if only the full path will do.
	Nominal int
	// True if any value will do.
	Free bool
	// What the real value starts with.
	Prefix string
	// True if that is so only of values that have no unit of the guest's own.
	Lengths bool
	// True if a change needs the full path while the element has focus.
	Reveals bool
	// True if the attribute holds declarations that are vetted one by one. The name is that of its kept form.
	KeptStyle string
	// The name of the kept form, which is what the guest wrote if it is there. With onlyKept the real attribute never is.
	Kept     string
	OnlyKept bool
	// True if a change is one of the kept form, and nothing else.
	Inert bool
	// For an attribute that holds one URL: what realURL is to be told of its use, and the target that must go with it, if any.
	URL    int
	Target string
}

func (r Rule) Handle() js.Value {
	return record(
		"nominal", r.Nominal,
		"free", r.Free,
		"prefix", r.Prefix,
		"lengths", r.Lengths,
		"reveals", r.Reveals,
		"keptStyle", r.KeptStyle,
		"kept", r.Kept,
		"onlyKept", r.OnlyKept,
		"inert", r.Inert,
		"url", r.URL,
		"target", r.Target,
	)
}

// What a window has besides its members.
type WindowLayout struct {
	Interfaces []string
	// Objects of the language that a compartment lacks until it is given them.
	Endowments []string
	// Names that a gadget cannot reassign, which makes them faster to read, and those that an app cannot.
	Constants    []string
	AppConstants []string
	// What a compartment comes with and a guest must not have.
	Removed []string
	// Names of the window itself.
	Selves []string
}

func (r WindowLayout) Handle() js.Value {
	return record(
		"interfaces", js.ListOf(r.Interfaces),
		"endowments", js.ListOf(r.Endowments),
		"constants", js.ListOf(r.Constants),
		"appConstants", js.ListOf(r.AppConstants),
		"removed", js.ListOf(r.Removed),
		"selves", js.ListOf(r.Selves),
	)
}

type Configuration struct {
	// The URL of a whitelist that Go lacks. It is asked again once the kernel has fetched that.
	Wanted   string
	Warnings []string
}

func (r Configuration) Handle() js.Value {
	return record(
		"wanted", r.Wanted,
		"warnings", js.ListOf(r.Warnings),
	)
}

type GuestSettings struct {
	// The options that are plain data.
	JSON      string
	HasPolicy bool
	Widget    js.Value
}

func readGuestSettings(v js.Value) GuestSettings {
	return GuestSettings{
		JSON:      v.Get("json").Str(),
		HasPolicy: v.Get("hasPolicy").Bool(),
		Widget:    v.Get("widget"),
	}
}

type Housing struct {
	Root js.Value
	Box  js.Value
	// True for the app profile.
	App bool
	// limits.time, or 0.
	TimeLimit int
}

func (r Housing) Handle() js.Value {
	return record(
		"root", r.Root,
		"box", r.Box,
		"app", r.App,
		"timeLimit", r.TimeLimit,
	)
}

// What a guest's trust domain and options make of its members.
type Exposure struct {
	// The members that need a check.
	Rules []string
	// The members and globals that do not exist.
	Absent []string
	// The container's functions that do.
	API []string
}

func (r Exposure) Handle() js.Value {
	return record(
		"rules", js.ListOf(r.Rules),
		"absent", js.ListOf(r.Absent),
		"api", js.ListOf(r.API),
	)
}

type Choice struct {
	ID       string
	Rule     string
	Allow    bool
	Remember string
}

func (r Choice) Handle() js.Value {
	return record(
		"id", r.ID,
		"rule", r.Rule,
		"allow", r.Allow,
		"remember", r.Remember,
	)
}

type Filtered struct {
	// The argument as the filters leave it, with its failures if there is a message.
	JSON    string
	Message string
}

func (r Filtered) Handle() js.Value {
	return record(
		"json", r.JSON,
		"message", r.Message,
	)
}

type ErrorReport struct {
	Name     string
	Message  string
	Filename js.Value
	Lineno   int
	Colno    int
}

func readErrorReport(v js.Value) ErrorReport {
	return ErrorReport{
		Name:     v.Get("name").Str(),
		Message:  v.Get("message").Str(),
		Filename: v.Get("filename"),
		Lineno:   v.Get("lineno").Int(),
		Colno:    v.Get("colno").Int(),
	}
}

// What Go makes of a script.
type ScriptPlan struct {
	Element js.Value
	Module  bool
	URL     string
	// The text of an inline script.
	Source js.Value
	// The line of the page on which that text starts.
	Line    int
	Charset string
	When    Moment
}

func (r ScriptPlan) Handle() js.Value {
	return record(
		"element", r.Element,
		"module", r.Module,
		"url", r.URL,
		"source", r.Source,
		"line", r.Line,
		"charset", r.Charset,
		"when", string(r.When),
	)
}

type PageParts struct {
	Head js.Value
	Body js.Value
	// A selector for its scripts.
	Scripts []js.Value
}

func (r PageParts) Handle() js.Value {
	return record(
		"head", r.Head,
		"body", r.Body,
		"scripts", r.Scripts,
	)
}

type ModuleRequest struct {
	Specifier string
	Type      string
}

func (r ModuleRequest) Handle() js.Value {
	return record(
		"specifier", r.Specifier,
		"type", r.Type,
	)
}

// A name of one module, and the name that it has in a requested one ("*" for all of it).
type ModuleLink struct {
	Name     string
	Request  int
	Imported string
}

func (r ModuleLink) Handle() js.Value {
	return record(
		"name", r.Name,
		"request", r.Request,
		"imported", r.Imported,
	)
}

type ModuleLinks struct {
	Requests  []ModuleRequest
	Imports   []ModuleLink
	Reexports []ModuleLink
	Stars     []int
}

func (r ModuleLinks) Handle() js.Value {
	return record(
		"requests", js.ListOf(r.Requests),
		"imports", js.ListOf(r.Imports),
		"reexports", js.ListOf(r.Reexports),
		"stars", js.ListOf(r.Stars),
	)
}

// Why Go could not read a script.
type Unreadable struct {
	Why    string
	Line   int
	Column int
	// True if the engine, which may know newer syntax, can try the text as it is.
	TryAnyway bool
}

func (r Unreadable) Handle() js.Value {
	return record(
		"why", r.Why,
		"line", r.Line,
		"column", r.Column,
		"tryAnyway", r.TryAnyway,
	)
}

type Rewritten struct {
	// Those of a rewrite.Result.
	Edits   string
	Failure *Unreadable
	Links   *ModuleLinks
}

func (r Rewritten) Handle() js.Value {
	return record(
		"edits", r.Edits,
		"failure", orNull(r.Failure),
		"links", orNull(r.Links),
	)
}

type WidgetPlace struct {
	Folder string
	// The path of its signature file.
	Manifest string
	Init     js.Value
}

func (r WidgetPlace) Handle() js.Value {
	return record(
		"folder", r.Folder,
		"manifest", r.Manifest,
		"init", r.Init,
	)
}

// A widget's signature file, read.
type Signed struct {
	Payload   string
	Key       string
	Signature string
	Paths     []string
}

func (r Signed) Handle() js.Value {
	return record(
		"payload", r.Payload,
		"key", r.Key,
		"signature", r.Signature,
		"paths", js.ListOf(r.Paths),
	)
}

type WidgetFile struct {
	Path   string
	Blob   js.Value
	Bytes  js.Value
	Digest js.Value
}

func readWidgetFile(v js.Value) WidgetFile {
	return WidgetFile{
		Path:   v.Get("path").Str(),
		Blob:   v.Get("blob"),
		Bytes:  v.Get("bytes"),
		Digest: v.Get("digest"),
	}
}

// What can be done as it is with a plain value of a CSS property.
type PropertyRule struct {
	Read bool
	// True if the empty value can be read too.
	ReadEmpty bool
	Write     bool
}

func (r PropertyRule) Handle() js.Value {
	return record(
		"read", r.Read,
		"readEmpty", r.ReadEmpty,
		"write", r.Write,
	)
}

// The keys of the notes on events, and of that on an element whose click method is under way.
type EventNotes struct {
	Cancelable int
	Composed   int
	View       int
	InBox      int
	Trusted    int
	Held       int
	Clicking   int
}

func (r EventNotes) Handle() js.Value {
	return record(
		"cancelable", r.Cancelable,
		"composed", r.Composed,
		"view", r.View,
		"inBox", r.InBox,
		"trusted", r.Trusted,
		"held", r.Held,
		"clicking", r.Clicking,
	)
}

// What every event of a guest really has. It has no view.
type Imposed struct {
	Cancelable bool
	Composed   bool
}

func (r Imposed) Handle() js.Value {
	return record(
		"cancelable", r.Cancelable,
		"composed", r.Composed,
	)
}

type EventRules struct {
	Notes   EventNotes
	Imposed Imposed
	// The fields that a click is asked for with.
	Click js.Value
	// The types whose dispatch only the full path can do.
	Decided []string
	// Selectors for the elements that could answer a click, those that the browser may toggle, those that then do
	// nothing unless they have a form, those that take no click, and those that could answer or are hosts.
	Answering string
	Toggling  string
	Idle      string
	Disabled  string
	Around    string
}

func (r EventRules) Handle() js.Value {
	return record(
		"notes", r.Notes,
		"imposed", r.Imposed,
		"click", r.Click,
		"decided", js.ListOf(r.Decided),
		"answering", r.Answering,
		"toggling", r.Toggling,
		"idle", r.Idle,
		"disabled", r.Disabled,
		"around", r.Around,
	)
}

type MarkupRules struct {
	// A pattern that all markup in real form matches that the guest's would not, and one for markup that is unlikely to be plain.
	RealForms string
	Doubtful  string
	// Plain markup is no longer than this, and goes only into an element of this namespace with no other guard than these.
	Longest       int
	Namespace     string
	AllowedGuards int
}

func (r MarkupRules) Handle() js.Value {
	return record(
		"realForms", r.RealForms,
		"doubtful", r.Doubtful,
		"longest", r.Longest,
		"namespace", r.Namespace,
		"allowedGuards", r.AllowedGuards,
	)
}

type DatabaseTerms struct {
	// What the real names of the guest's databases start with.
	Prefix string
	Limit  float64
	// False if they end with the guest.
	Lasting bool
}

func (r DatabaseTerms) Handle() js.Value {
	return record(
		"prefix", r.Prefix,
		"limit", r.Limit,
		"lasting", r.Lasting,
	)
}
