// Code generated from vtable/seam/*.webidl; DO NOT EDIT.

package seam

// What can be done with the objects of an interface, as bits.
type Cloning int32

const (
	CloningCopied Cloning = 1
	CloningMoved  Cloning = 2
)

// What is done to a member.
type Op int32

const (
	OpRead   Op = 0
	OpWrite  Op = 1
	OpInvoke Op = 2
)

// What the hot check makes of a value.
type Verdict int32

const (
	VerdictAsWritten  Verdict = 0
	VerdictWithPrefix Verdict = 1
	VerdictInFull     Verdict = 2
)

const (
	// The size of the buffer into which the kernel copies a value for the hot check.
	InboxSize = 1024
	// The guard of an object to which the realm's native members do not apply.
	MadeGuard      = 1
	MostInterfaces = 640
	// Above the Op of a call are three bits for each of so many of its first values: the fixed Handle plus one, or 0.
	OpBits      = 2
	FixedPlaces = 9
	// The guard of an element that is like any other, but for its name.
	StandInGuard = 2
	// The nominal type of the hot check for the value of a CSS property.
	PlainCSS = 100
	// That for a URL which is absolute, and spelt as a browser would.
	CanonicalURL = 101
)

// What a global name is: a rewrite.Status.
type Binding int32

const (
	BindingNone     Binding = 0
	BindingExisting Binding = 1
	BindingConstant Binding = 2
	BindingVariable Binding = 3
	BindingLexical  Binding = 4
)

// What the parts of a database count for, in bytes, besides their content.
type Weight int32

const (
	WeightItem  Weight = 8
	WeightEntry Weight = 48
	WeightBlob  Weight = 512
	// Each database is a file. The first few are not counted, so that a small limit can be used.
	WeightDatabase      Weight = 32768
	WeightFreeDatabases Weight = 8
)

// The global function through which Go installs an interface.
type Installer string

const (
	InstallerInstallInterface Installer = "installInterface"
)

type MemberKind string

const (
	MemberKindAttribute MemberKind = "attribute"
	MemberKindOperation MemberKind = "operation"
	MemberKindConst     MemberKind = "const"
	MemberKindHandler   MemberKind = "handler"
)

// The nominal type of a method's arguments.
type Vet string

const (
	VetName     Vet = "name"
	VetClasses  Vet = "classes"
	VetSelector Vet = "selector"
	VetTag      Vet = "tag"
)

// A closure of the kernel that stands in for a native operation.
type FastPath string

const (
	FastPathCreateElement        FastPath = "createElement"
	FastPathCreateElementNS      FastPath = "createElementNS"
	FastPathCreateLeaf           FastPath = "createLeaf"
	FastPathByName               FastPath = "byName"
	FastPathReadByName           FastPath = "readByName"
	FastPathGetAttribute         FastPath = "getAttribute"
	FastPathSetAttribute         FastPath = "setAttribute"
	FastPathHasAttribute         FastPath = "hasAttribute"
	FastPathRemoveAttribute      FastPath = "removeAttribute"
	FastPathAddListener          FastPath = "addListener"
	FastPathRemoveListener       FastPath = "removeListener"
	FastPathAddChangeListener    FastPath = "addChangeListener"
	FastPathRemoveChangeListener FastPath = "removeChangeListener"
	FastPathTarget               FastPath = "target"
	FastPathCurrentTarget        FastPath = "currentTarget"
	FastPathOwnDocument          FastPath = "ownDocument"
	FastPathCurrentEvent         FastPath = "currentEvent"
	FastPathClone                FastPath = "clone"
	FastPathPost                 FastPath = "post"
	FastPathSerialize            FastPath = "serialize"
	FastPathNewStream            FastPath = "newStream"
	FastPathRelay                FastPath = "relay"
	FastPathOfRealm              FastPath = "ofRealm"
	FastPathIfNull               FastPath = "ifNull"
	FastPathNoted                FastPath = "noted"
	FastPathIfNoted              FastPath = "ifNoted"
	FastPathUnlessNoted          FastPath = "unlessNoted"
	FastPathNow                  FastPath = "now"
	FastPathMarkup               FastPath = "markup"
	FastPathFill                 FastPath = "fill"
	FastPathAddMarkup            FastPath = "addMarkup"
	FastPathToggleAttribute      FastPath = "toggleAttribute"
	FastPathSearch               FastPath = "search"
	FastPathRemoveProperty       FastPath = "removeProperty"
	FastPathBoundingRect         FastPath = "boundingRect"
	FastPathRelatedTarget        FastPath = "relatedTarget"
	FastPathTimeStamp            FastPath = "timeStamp"
	FastPathView                 FastPath = "view"
	FastPathPagePoint            FastPath = "pagePoint"
	FastPathComposedPath         FastPath = "composedPath"
	FastPathNewEvent             FastPath = "newEvent"
	FastPathDispatch             FastPath = "dispatch"
	FastPathClick                FastPath = "click"
	FastPathCopyNode             FastPath = "copyNode"
	FastPathOwnStyle             FastPath = "ownStyle"
	FastPathOwnTokens            FastPath = "ownTokens"
	FastPathOwnData              FastPath = "ownData"
	FastPathGetData              FastPath = "getData"
	FastPathSetData              FastPath = "setData"
	FastPathComputedStyle        FastPath = "computedStyle"
	FastPathGetProperty          FastPath = "getProperty"
	FastPathSetProperty          FastPath = "setProperty"
)

type Iteration string

const (
	IterationValues Iteration = "values"
	IterationPairs  Iteration = "pairs"
	IterationSet    Iteration = "set"
	IterationAsync  Iteration = "async"
)

// The hidden members that the kernel itself uses.
type Hidden string

const (
	HiddenEntries Hidden = "#entries"
	HiddenNamed   Hidden = "#named"
)

// How a value of the language is copied for a guest.
type Copy string

const (
	CopyArray     Copy = "array"
	CopyObject    Copy = "object"
	CopyMap       Copy = "map"
	CopySet       Copy = "set"
	CopyPromise   Copy = "promise"
	CopyBuffer    Copy = "buffer"
	CopyView      Copy = "view"
	CopyClone     Copy = "clone"
	CopyError     Copy = "error"
	CopyException Copy = "exception"
)

type ResourceKind string

const (
	ResourceKindScript ResourceKind = "script"
	ResourceKindStyle  ResourceKind = "style"
)

type Moment string

const (
	MomentNow      Moment = "now"
	MomentDeferred Moment = "deferred"
	MomentSoon     Moment = "soon"
	MomentInOrder  Moment = "in order"
)

// How code is being run.
type Goal string

const (
	GoalScript Goal = "script"
	GoalEval   Goal = "eval"
	GoalDirect Goal = "direct"
	GoalModule Goal = "module"
)

// The functions of the container's window that start a timer.
type Clock string

const (
	ClockSetTimeout            Clock = "setTimeout"
	ClockSetInterval           Clock = "setInterval"
	ClockRequestAnimationFrame Clock = "requestAnimationFrame"
	ClockRequestIdleCallback   Clock = "requestIdleCallback"
)
