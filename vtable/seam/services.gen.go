// Code generated from vtable/seam/*.webidl; DO NOT EDIT.

package seam

import "domita/vtable/js"

const serviceCount = 158

var serviceNames = [...]string{
	"configure",
	"install",
	"fieldsOf",
	"windowLayout",
	"copyOf",
	"reportRestart",
	"attach",
	"beginGuest",
	"endGuest",
	"sendEvent",
	"openChannel",
	"classify",
	"admit",
	"admitTied",
	"attributeRule",
	"nominalRule",
	"realSelector",
	"realTag",
	"handlerTarget",
	"applyStyles",
	"settleViewport",
	"scrollsOn",
	"listensFor",
	"fireEvent",
	"fireError",
	"fireRejection",
	"allowPage",
	"requestPage",
	"guessRedirect",
	"parseMarkup",
	"parseResponse",
	"beginPage",
	"appendParsed",
	"endParsing",
	"announceContent",
	"awaitedImages",
	"completePage",
	"requestResource",
	"decodeResource",
	"languageGlobals",
	"rewrite",
	"reportReplacement",
	"describeOvertime",
	"handlerSource",
	"resolveModule",
	"checkRule",
	"refuseRule",
	"ruleWaits",
	"offeredChoices",
	"recordChoice",
	"listChoices",
	"revokeChoice",
	"filterArgument",
	"locateWidget",
	"widgetURL",
	"readManifest",
	"openWidget",
	"cloningOf",
	"requestEvents",
	"fireMessage",
	"customLayout",
	"planElement",
	"modelElement",
	"realAttributeNames",
	"seenAttributes",
	"seenAttribute",
	"noteInternals",
	"decodeSheet",
	"needs",
	"wantApp",
	"eventRules",
	"finishEvent",
	"reviewClick",
	"answerClick",
	"realURL",
	"markupRules",
	"plainMarkup",
	"soughtTag",
	"propertyRule",
	"dataAttribute",
	"databaseTerms",
	"refuseDatabaseGrowth",
	"databasePrefix",
	"clearItems",
	"clearMemory",
	"admitWorker",
	"rewriteForWorker",
	"fetchForWorker",
	"refuseWorker",
	"workerMessage",
	"workerFailed",
	"settleElement",
	"sheetArrived",
	"restoreScroll",
	"spriteArrived",
	"boxScrolled",
	"boxResized",
	"boxWheeled",
	"boxKeyed",
	"boxStirred",
	"rootChanged",
	"nextFrame",
	"reviewMediaLists",
	"deliverRecords",
	"userActed",
	"showFocus",
	"dispatchEvent",
	"guardAction",
	"click",
	"relayMoved",
	"finishIfStopped",
	"reportInvalid",
	"endSubmit",
	"renameFields",
	"sendForm",
	"endCancel",
	"setPopover",
	"closeOverlay",
	"blankHeard",
	"crossingHeard",
	"boxEntered",
	"pageHeard",
	"dragHeard",
	"endForward",
	"endPress",
	"judgeEdit",
	"runCommand",
	"insertByRange",
	"revetEdit",
	"deleteDragged",
	"endCommand",
	"endCopy",
	"pageSelectionChanged",
	"announceSelection",
	"placeDrop",
	"insertDrop",
	"deliverEntries",
	"constant",
	"ownFonts",
	"fontsHeard",
	"runSource",
	"abortByTimeout",
	"traverseHistory",
	"permissionAnswered",
	"notificationAnswered",
	"geolocationAnswered",
	"cacheArrived",
	"cacheStore",
	"fetchArrived",
	"xhrArrived",
	"xhrAdvance",
	"xhrProgress",
	"xhrFailed",
	"obey",
	"keepWebGL",
	"leaveShadow",
	"shadedModalMoved",
	"xpathOutdated",
}

// The runtime
func ServeConfigure(f func() Configuration) {
	services[0] = func(_ js.Value, _ js.Args) any { return f() }
}

func ServeInstall(f func(name string)) {
	services[1] = func(_ js.Value, args js.Args) any { f(args.At(0).Str()); return js.Undefined }
}

// Gives the types of a dictionary's fields, as JSON.
func ServeFieldsOf(f func(dictionary string) string) {
	services[2] = func(_ js.Value, args js.Args) any { return f(args.At(0).Str()) }
}

func ServeWindowLayout(f func() WindowLayout) {
	services[3] = func(_ js.Value, _ js.Args) any { return f() }
}

// Says how to copy objects with a toStringTag, or gives null if they are no values of the language.
func ServeCopyOf(f func(tag string) Copy) {
	services[4] = func(_ js.Value, args js.Args) any { return js.OrNull(string(f(args.At(0).Str()))) }
}

func ServeReportRestart[G ~struct{ Guest }](f func(g G)) {
	services[5] = func(guest js.Value, _ js.Args) any { f(G{Guest(guest)}); return js.Undefined }
}

// Attaching
func ServeAttach(f func(element js.Value, attachment Attachment, settings GuestSettings) Housing) {
	services[6] = func(_ js.Value, args js.Args) any {
		return f(args.At(0), Attachment(args.At(1)), readGuestSettings(args.At(2)))
	}
}

func ServeBeginGuest[G ~struct{ Guest }](f func(g G) Exposure) {
	services[7] = func(guest js.Value, _ js.Args) any { return f(G{Guest(guest)}) }
}

func ServeEndGuest[G ~struct{ Guest }](f func(g G)) {
	services[8] = func(guest js.Value, _ js.Args) any { f(G{Guest(guest)}); return js.Undefined }
}

func ServeSendEvent[G ~struct{ Guest }](f func(g G, typeArg string, detail js.Value)) {
	services[9] = func(guest js.Value, args js.Args) any {
		f(G{Guest(guest)}, args.At(0).Str(), args.At(1))
		return js.Undefined
	}
}

func ServeOpenChannel[G ~struct{ Guest }](f func(g G, receiver Attachment, name string)) {
	services[10] = func(guest js.Value, args js.Args) any {
		f(G{Guest(guest)}, Attachment(args.At(0)), args.At(1).Str())
		return js.Undefined
	}
}

// Wrapping and vetting
func ServeClassify[G ~struct{ Guest }](f func(g G, realArg js.Value, chain []string) *Classification) {
	services[11] = func(guest js.Value, args js.Args) any {
		if result := f(G{Guest(guest)}, args.At(0), each(args.At(1), func(item js.Value) string { return item.Str() })); result != nil {
			return *result
		}
		return nil
	}
}

func ServeAdmit[G ~struct{ Guest }](f func(g G, node js.Value) bool) {
	services[12] = func(guest js.Value, args js.Args) any { return f(G{Guest(guest)}, args.At(0)) }
}

func ServeAdmitTied[G ~struct{ Guest }](f func(g G, realArg js.Value, name string) bool) {
	services[13] = func(guest js.Value, args js.Args) any { return f(G{Guest(guest)}, args.At(0), args.At(1).Str()) }
}

func ServeAttributeRule[G ~struct{ Guest }](f func(g G, element js.Value, name string) Rule) {
	services[14] = func(guest js.Value, args js.Args) any { return f(G{Guest(guest)}, args.At(0), args.At(1).Str()) }
}

func ServeNominalRule[G ~struct{ Guest }](f func(g G, vet Vet) Rule) {
	services[15] = func(guest js.Value, args js.Args) any { return f(G{Guest(guest)}, Vet(args.At(0).Str())) }
}

// These two give null for what needs the full path, since the kernel remembers their answers.
func ServeRealSelector[G ~struct{ Guest }](f func(g G, text string) string) {
	services[16] = func(guest js.Value, args js.Args) any { return js.OrNull(f(G{Guest(guest)}, args.At(0).Str())) }
}

func ServeRealTag[G ~struct{ Guest }](f func(g G, namespace js.Value, tag string) string) {
	services[17] = func(guest js.Value, args js.Args) any {
		return js.OrNull(f(G{Guest(guest)}, args.At(0), args.At(1).Str()))
	}
}

func ServeHandlerTarget[G ~struct{ Guest }](f func(g G, node js.Value, typeArg string) js.Value) {
	services[18] = func(guest js.Value, args js.Args) any { return f(G{Guest(guest)}, args.At(0), args.At(1).Str()) }
}

func ServeApplyStyles[G ~struct{ Guest }](f func(g G)) {
	services[19] = func(guest js.Value, _ js.Args) any { f(G{Guest(guest)}); return js.Undefined }
}

func ServeSettleViewport[G ~struct{ Guest }](f func(g G)) {
	services[20] = func(guest js.Value, _ js.Args) any { f(G{Guest(guest)}); return js.Undefined }
}

// Events. The last two give whether the event was not cancelled
// Says whether the browser is to know that listeners of a type are passive.
func ServeScrollsOn(f func(typeArg string) bool) {
	services[21] = func(_ js.Value, args js.Args) any { return f(args.At(0).Str()) }
}

// Tells of the first listener of a type on the window, the document, html or body.
func ServeListensFor[G ~struct{ Guest }](f func(g G, typeArg string)) {
	services[22] = func(guest js.Value, args js.Args) any { f(G{Guest(guest)}, args.At(0).Str()); return js.Undefined }
}

func ServeFireEvent[G ~struct{ Guest }](f func(g G, target js.Value, typeArg string)) {
	services[23] = func(guest js.Value, args js.Args) any {
		f(G{Guest(guest)}, args.At(0), args.At(1).Str())
		return js.Undefined
	}
}

func (o Callback) FireEvent(target js.Value, typeArg string) js.Value {
	return o.bind(23, js.List(target, typeArg))
}

func ServeFireError[G ~struct{ Guest }](f func(g G, report ErrorReport, errorArg js.Value) js.Pending) {
	services[24] = func(guest js.Value, args js.Args) any {
		return f(G{Guest(guest)}, readErrorReport(args.At(0)), args.At(1))
	}
}

func ServeFireRejection[G ~struct{ Guest }](f func(g G, typeArg string, reason js.Value, promise js.Value) js.Pending) {
	services[25] = func(guest js.Value, args js.Args) any {
		return f(G{Guest(guest)}, args.At(0).Str(), args.At(1), args.At(2))
	}
}

// Loading a page, in order
func ServeAllowPage[G ~struct{ Guest }](f func(g G, url js.Value) string) {
	services[26] = func(guest js.Value, args js.Args) any { return f(G{Guest(guest)}, args.At(0)) }
}

func ServeRequestPage[G ~struct{ Guest }](f func(g G, url string) js.Value) {
	services[27] = func(guest js.Value, args js.Args) any { return f(G{Guest(guest)}, args.At(0).Str()) }
}

func ServeGuessRedirect[G ~struct{ Guest }](f func(g G, url string) string) {
	services[28] = func(guest js.Value, args js.Args) any { return js.OrNull(f(G{Guest(guest)}, args.At(0).Str())) }
}

func ServeParseMarkup[G ~struct{ Guest }](f func(g G, markup js.Value) js.Value) {
	services[29] = func(guest js.Value, args js.Args) any { return f(G{Guest(guest)}, args.At(0)) }
}

func ServeParseResponse[G ~struct{ Guest }](f func(g G, url string, fetched Fetched, byGuest bool) js.Value) {
	services[30] = func(guest js.Value, args js.Args) any {
		return f(G{Guest(guest)}, args.At(0).Str(), Fetched(args.At(1)), args.At(2).Bool())
	}
}

func ServeBeginPage[G ~struct{ Guest }](f func(g G, parsed js.Value) PageParts) {
	services[31] = func(guest js.Value, args js.Args) any { return f(G{Guest(guest)}, args.At(0)) }
}

// Gives a plan if the node is a script that is to run.
func ServeAppendParsed[G ~struct{ Guest }](f func(g G, parent js.Value, child js.Value) *ScriptPlan) {
	services[32] = func(guest js.Value, args js.Args) any {
		if result := f(G{Guest(guest)}, args.At(0), args.At(1)); result != nil {
			return *result
		}
		return nil
	}
}

func ServeEndParsing[G ~struct{ Guest }](f func(g G)) {
	services[33] = func(guest js.Value, _ js.Args) any { f(G{Guest(guest)}); return js.Undefined }
}

// Gives the page's images.
func ServeAnnounceContent[G ~struct{ Guest }](f func(g G) js.Pending) {
	services[34] = func(guest js.Value, _ js.Args) any { return f(G{Guest(guest)}) }
}

func ServeAwaitedImages[G ~struct{ Guest }](f func(g G, images []js.Value) []js.Value) {
	services[35] = func(guest js.Value, args js.Args) any { return f(G{Guest(guest)}, args.At(0).Items()) }
}

func ServeCompletePage[G ~struct{ Guest }](f func(g G)) {
	services[36] = func(guest js.Value, _ js.Args) any { f(G{Guest(guest)}); return js.Undefined }
}

func ServeRequestResource[G ~struct{ Guest }](f func(g G, url string, kind ResourceKind) js.Value) {
	services[37] = func(guest js.Value, args js.Args) any {
		return f(G{Guest(guest)}, args.At(0).Str(), ResourceKind(args.At(1).Str()))
	}
}

func ServeDecodeResource[G ~struct{ Guest }](f func(g G, fetched Fetched, kind ResourceKind, charset string) js.Value) {
	services[38] = func(guest js.Value, args js.Args) any {
		return f(G{Guest(guest)}, Fetched(args.At(0)), ResourceKind(args.At(1).Str()), args.At(2).Str())
	}
}

// Scripts
// Lists the globals of the language that an app gets.
func ServeLanguageGlobals(f func() []string) {
	services[39] = func(_ js.Value, _ js.Args) any { return js.ListOf(f()) }
}

// Strict is true for the direct eval of strict code.
func ServeRewrite[G ~struct{ Guest }](f func(g G, source string, goal Goal, base js.Value, strict bool) Rewritten) {
	services[40] = func(guest js.Value, args js.Args) any {
		return f(G{Guest(guest)}, args.At(0).Str(), Goal(args.At(1).Str()), args.At(2), args.At(3).Bool())
	}
}

// Tells the container that a gadget's replacement of a built-in method was ignored.
func ServeReportReplacement[G ~struct{ Guest }](f func(g G, name string)) {
	services[41] = func(guest js.Value, args js.Args) any { f(G{Guest(guest)}, args.At(0).Str()); return js.Undefined }
}

// Gives the message for a guest that has passed its limit on time.
func ServeDescribeOvertime[G ~struct{ Guest }](f func(g G, place string) string) {
	services[42] = func(guest js.Value, args js.Args) any { return f(G{Guest(guest)}, args.At(0).Str()) }
}

func ServeHandlerSource[G ~struct{ Guest }](f func(g G, target js.Value, body string) string) {
	services[43] = func(guest js.Value, args js.Args) any { return f(G{Guest(guest)}, args.At(0), args.At(1).Str()) }
}

func ServeResolveModule[G ~struct{ Guest }](f func(g G, specifier string, base string) string) {
	services[44] = func(guest js.Value, args js.Args) any { return f(G{Guest(guest)}, args.At(0).Str(), args.At(1).Str()) }
}

// Trust
// Gives "" if a member may be used now, and the rule to ask about if the caller can wait. Otherwise it throws.
func ServeCheckRule[G ~struct{ Guest }](f func(g G, rule string, canWait bool) string) {
	services[45] = func(guest js.Value, args js.Args) any { return f(G{Guest(guest)}, args.At(0).Str(), args.At(1).Bool()) }
}

func ServeRefuseRule[G ~struct{ Guest }](f func(g G, rule string)) {
	services[46] = func(guest js.Value, args js.Args) any { f(G{Guest(guest)}, args.At(0).Str()); return js.Undefined }
}

func ServeRuleWaits[G ~struct{ Guest }](f func(g G, rule string) bool) {
	services[47] = func(guest js.Value, args js.Args) any { return f(G{Guest(guest)}, args.At(0).Str()) }
}

func ServeOfferedChoices[G ~struct{ Guest }](f func(g G, rule string) []string) {
	services[48] = func(guest js.Value, args js.Args) any { return js.ListOf(f(G{Guest(guest)}, args.At(0).Str())) }
}

func ServeRecordChoice[G ~struct{ Guest }](f func(g G, rule string, allow js.Value, remember js.Value) bool) {
	services[49] = func(guest js.Value, args js.Args) any {
		return f(G{Guest(guest)}, args.At(0).Str(), args.At(1), args.At(2))
	}
}

func ServeListChoices(f func(id js.Value) []Choice) {
	services[50] = func(_ js.Value, args js.Args) any { return js.ListOf(f(args.At(0))) }
}

func ServeRevokeChoice(f func(id string, rule js.Value)) {
	services[51] = func(_ js.Value, args js.Args) any { f(args.At(0).Str(), args.At(1)); return js.Undefined }
}

func ServeFilterArgument[G ~struct{ Guest }](f func(g G, name string, json string) Filtered) {
	services[52] = func(guest js.Value, args js.Args) any { return f(G{Guest(guest)}, args.At(0).Str(), args.At(1).Str()) }
}

// Opening a widget, in order
func ServeLocateWidget(f func(url string) WidgetPlace) {
	services[53] = func(_ js.Value, args js.Args) any { return f(args.At(0).Str()) }
}

func ServeWidgetURL(f func(folder string, path string) string) {
	services[54] = func(_ js.Value, args js.Args) any { return f(args.At(0).Str(), args.At(1).Str()) }
}

func ServeReadManifest(f func(manifest js.Value) Signed) {
	services[55] = func(_ js.Value, args js.Args) any { return f(args.At(0)) }
}

func ServeOpenWidget(f func(folder string, manifest js.Value, verified bool, files []WidgetFile) js.Value) {
	services[56] = func(_ js.Value, args js.Args) any {
		return f(args.At(0).Str(), args.At(1), args.At(2).Bool(), each(args.At(3), func(item js.Value) WidgetFile { return readWidgetFile(item) }))
	}
}

// Gives the Cloning bits of an interface.
func ServeCloningOf(f func(name string) int) {
	services[57] = func(_ js.Value, args js.Args) any { return f(args.At(0).Str()) }
}

// Throws if the policy refuses it.
func ServeRequestEvents[G ~struct{ Guest }](f func(g G, request js.Value) js.Value) {
	services[58] = func(guest js.Value, args js.Args) any { return f(G{Guest(guest)}, args.At(0)) }
}

func ServeFireMessage[G ~struct{ Guest }](f func(g G, target js.Value, typeArg string, data js.Value, origin js.Value, lastEventID js.Value) js.Pending) {
	services[59] = func(guest js.Value, args js.Args) any {
		return f(G{Guest(guest)}, args.At(0), args.At(1).Str(), args.At(2), args.At(3), args.At(4))
	}
}

func ServeCustomLayout(f func() CustomLayout) {
	services[60] = func(_ js.Value, _ js.Args) any { return f() }
}

// Throws unless an element may be defined so.
func ServePlanElement[G ~struct{ Guest }](f func(g G, name string, base js.Value) ElementPlan) {
	services[61] = func(guest js.Value, args js.Args) any { return f(G{Guest(guest)}, args.At(0).Str(), args.At(1)) }
}

// Makes an element of a definition, as yet undefined.
func ServeModelElement[G ~struct{ Guest }](f func(g G, name string, base js.Value) js.Value) {
	services[62] = func(guest js.Value, args js.Args) any { return f(G{Guest(guest)}, args.At(0).Str(), args.At(1)) }
}

// Gives the real names that an attribute with no namespace may have.
func ServeRealAttributeNames(f func(name string) []string) {
	services[63] = func(_ js.Value, args js.Args) any { return js.ListOf(f(args.At(0).Str())) }
}

func ServeSeenAttributes[G ~struct{ Guest }](f func(g G, element js.Value) []SeenAttribute) {
	services[64] = func(guest js.Value, args js.Args) any { return js.ListOf(f(G{Guest(guest)}, args.At(0))) }
}

// Gives the present state of the attribute that a real one speaks for, if it does for any.
func ServeSeenAttribute[G ~struct{ Guest }](f func(g G, element js.Value, realName string, namespace js.Value) *SeenAttribute) {
	services[65] = func(guest js.Value, args js.Args) any {
		if result := f(G{Guest(guest)}, args.At(0), args.At(1).Str(), args.At(2)); result != nil {
			return *result
		}
		return nil
	}
}

func ServeNoteInternals(f func(element js.Value, internals js.Value)) {
	services[66] = func(_ js.Value, args js.Args) any { f(args.At(0), args.At(1)); return js.Undefined }
}

// Gives the text of the style sheet that was asked for at a URL.
func ServeDecodeSheet[G ~struct{ Guest }](f func(g G, fetched Fetched, url string) js.Value) {
	services[67] = func(guest js.Value, args js.Args) any {
		return f(G{Guest(guest)}, Fetched(args.At(0)), args.At(1).Str())
	}
}

func ServeNeeds[G ~struct{ Guest }](f func(g G) Needs) {
	services[68] = func(guest js.Value, _ js.Args) any { return f(G{Guest(guest)}) }
}

// Notes that a gadget has failed at what an app can do.
func ServeWantApp[G ~struct{ Guest }](f func(g G)) {
	services[69] = func(guest js.Value, _ js.Args) any { f(G{Guest(guest)}); return js.Undefined }
}

func ServeEventRules(f func() EventRules) {
	services[70] = func(_ js.Value, _ js.Args) any { return f() }
}

func ServeFinishEvent[G ~struct{ Guest }](f func(g G, event js.Value, heard js.Value) bool) {
	services[71] = func(guest js.Value, args js.Args) any { return f(G{Guest(guest)}, args.At(0), args.At(1)) }
}

func (o Then) FinishEvent(event js.Value) { o.run(71, js.List(event)) }

func (o Tail) FinishEvent(event js.Value) js.Pending { return o.run(71, js.List(event)) }

func (o Callback) FinishEvent(event js.Value) js.Value { return o.bind(71, js.List(event)) }

func ServeReviewClick[G ~struct{ Guest }](f func(g G, event js.Value, path []js.Value)) {
	services[72] = func(guest js.Value, args js.Args) any {
		f(G{Guest(guest)}, args.At(0), args.At(1).Items())
		return js.Undefined
	}
}

func (o Callback) ReviewClick(event js.Value, path []js.Value) js.Value {
	return o.bind(72, js.List(event, path))
}

// Does what a held click on an element with none around it would have done.
func ServeAnswerClick[G ~struct{ Guest }](f func(g G, event js.Value, element js.Value)) {
	services[73] = func(guest js.Value, args js.Args) any {
		f(G{Guest(guest)}, args.At(0), args.At(1))
		return js.Undefined
	}
}

// Gives the real value of such an attribute, or null if it is to have none.
func ServeRealURL[G ~struct{ Guest }](f func(g G, use int, written js.Value) js.Value) {
	services[74] = func(guest js.Value, args js.Args) any { return f(G{Guest(guest)}, args.At(0).Int(), args.At(1)) }
}

func ServeMarkupRules(f func() MarkupRules) {
	services[75] = func(_ js.Value, _ js.Args) any { return f() }
}

// Gives the real form of markup for the content of an element with a real tag: true if it is as written, and null unless it is plain.
func ServePlainMarkup(f func(tag string, markup js.Value) js.Value) {
	services[76] = func(_ js.Value, args js.Args) any { return f(args.At(0).Str(), args.At(1)) }
}

// Gives the real form of the argument of getElementsByTagName.
func ServeSoughtTag(f func(tag string) string) {
	services[77] = func(_ js.Value, args js.Args) any { return f(args.At(0).Str()) }
}

func ServePropertyRule[G ~struct{ Guest }](f func(g G, name string) PropertyRule) {
	services[78] = func(guest js.Value, args js.Args) any { return f(G{Guest(guest)}, args.At(0).Str()) }
}

// Gives the attribute behind a key of a dataset, or null if the key is not valid.
func ServeDataAttribute(f func(key string) string) {
	services[79] = func(_ js.Value, args js.Args) any { return js.OrNull(f(args.At(0).Str())) }
}

func ServeDatabaseTerms[G ~struct{ Guest }](f func(g G) DatabaseTerms) {
	services[80] = func(guest js.Value, _ js.Args) any { return f(G{Guest(guest)}) }
}

// Reports that the limit is reached, and throws the error for it.
func ServeRefuseDatabaseGrowth[G ~struct{ Guest }](f func(g G)) {
	services[81] = func(guest js.Value, _ js.Args) any { f(G{Guest(guest)}); return js.Undefined }
}

// Gives the prefix for an id. With none, it gives what the prefixes of guests without one start with, before the time.
func ServeDatabasePrefix(f func(id js.Value) string) {
	services[82] = func(_ js.Value, args js.Args) any { return f(args.At(0)) }
}

// Removes an id's items from the container's Web Storage.
func ServeClearItems(f func(id string)) {
	services[83] = func(_ js.Value, args js.Args) any { f(args.At(0).Str()); return js.Undefined }
}

// Forgets what a guest has stored in memory, if it has the id.
func ServeClearMemory[G ~struct{ Guest }](f func(g G, id string)) {
	services[84] = func(guest js.Value, args js.Args) any { f(G{Guest(guest)}, args.At(0).Str()); return js.Undefined }
}

// Throws unless a guest with so many workers may start another. Gives the names that its global object and navigator keep.
func ServeAdmitWorker[G ~struct{ Guest }](f func(g G, running int) string) {
	services[85] = func(guest js.Value, args js.Args) any { return f(G{Guest(guest)}, args.At(0).Int()) }
}

func ServeRewriteForWorker(f func(source string, goal Goal, url string) Rewritten) {
	services[86] = func(_ js.Value, args js.Args) any {
		return f(args.At(0).Str(), Goal(args.At(1).Str()), args.At(2).Str())
	}
}

func ServeFetchForWorker[G ~struct{ Guest }](f func(g G, request js.Value) js.Value) {
	services[87] = func(guest js.Value, args js.Args) any { return f(G{Guest(guest)}, args.At(0)) }
}

// Tells the container why a worker's script could not have what it asked for.
func ServeRefuseWorker[G ~struct{ Guest }](f func(g G, why string)) {
	services[88] = func(guest js.Value, args js.Args) any { f(G{Guest(guest)}, args.At(0).Str()); return js.Undefined }
}

func ServeWorkerMessage[G ~struct{ Guest }](f func(g G, worker js.Value, data js.Value, ports js.Value)) {
	services[89] = func(guest js.Value, args js.Args) any {
		f(G{Guest(guest)}, args.At(0), args.At(1), args.At(2))
		return js.Undefined
	}
}

// Gives whether the event was not cancelled.
func ServeWorkerFailed[G ~struct{ Guest }](f func(g G, worker js.Value, message string, report ErrorReport) js.Pending) {
	services[90] = func(guest js.Value, args js.Args) any {
		return f(G{Guest(guest)}, args.At(0), args.At(1).Str(), readErrorReport(args.At(2)))
	}
}

// Trees, styles and the box
func ServeSettleElement[G ~struct{ Guest }](f func(g G, element js.Value)) {
	services[91] = func(guest js.Value, args js.Args) any { f(G{Guest(guest)}, args.At(0)); return js.Undefined }
}

func (o Then) SettleElement(element js.Value) { o.run(91, js.List(element)) }

func ServeSheetArrived[G ~struct{ Guest }](f func(g G, url string, text js.Value)) {
	services[92] = func(guest js.Value, args js.Args) any {
		f(G{Guest(guest)}, args.At(0).Str(), args.At(1))
		return js.Undefined
	}
}

func (o Callback) SheetArrived(url string) js.Value { return o.bind(92, js.List(url)) }

func ServeRestoreScroll[G ~struct{ Guest }](f func(g G, positions js.Value)) {
	services[93] = func(guest js.Value, args js.Args) any { f(G{Guest(guest)}, args.At(0)); return js.Undefined }
}

func (o Then) RestoreScroll(positions js.Value) { o.run(93, js.List(positions)) }

func ServeSpriteArrived[G ~struct{ Guest }](f func(g G, url string, fetched Fetched)) {
	services[94] = func(guest js.Value, args js.Args) any {
		f(G{Guest(guest)}, args.At(0).Str(), Fetched(args.At(1)))
		return js.Undefined
	}
}

func (o Callback) SpriteArrived(url string) js.Value { return o.bind(94, js.List(url)) }

func ServeBoxScrolled[G ~struct{ Guest }](f func(g G, root js.Value, event js.Value)) {
	services[95] = func(guest js.Value, args js.Args) any {
		f(G{Guest(guest)}, args.At(0), args.At(1))
		return js.Undefined
	}
}

func (o Callback) BoxScrolled(root js.Value) js.Value { return o.bind(95, js.List(root)) }

func ServeBoxResized[G ~struct{ Guest }](f func(g G)) {
	services[96] = func(guest js.Value, _ js.Args) any { f(G{Guest(guest)}); return js.Undefined }
}

func (o Callback) BoxResized() js.Value { return o.bind(96, js.List()) }

func ServeBoxWheeled[G ~struct{ Guest }](f func(g G, event js.Value)) {
	services[97] = func(guest js.Value, args js.Args) any { f(G{Guest(guest)}, args.At(0)); return js.Undefined }
}

func (o Callback) BoxWheeled() js.Value { return o.bind(97, js.List()) }

func ServeBoxKeyed[G ~struct{ Guest }](f func(g G, event js.Value)) {
	services[98] = func(guest js.Value, args js.Args) any { f(G{Guest(guest)}, args.At(0)); return js.Undefined }
}

func (o Callback) BoxKeyed() js.Value { return o.bind(98, js.List()) }

func ServeBoxStirred[G ~struct{ Guest }](f func(g G, event js.Value)) {
	services[99] = func(guest js.Value, args js.Args) any { f(G{Guest(guest)}, args.At(0)); return js.Undefined }
}

func (o Callback) BoxStirred() js.Value { return o.bind(99, js.List()) }

func ServeRootChanged[G ~struct{ Guest }](f func(g G)) {
	services[100] = func(guest js.Value, _ js.Args) any { f(G{Guest(guest)}); return js.Undefined }
}

func (o Callback) RootChanged() js.Value { return o.bind(100, js.List()) }

func ServeNextFrame[G ~struct{ Guest }](f func(g G)) {
	services[101] = func(guest js.Value, _ js.Args) any { f(G{Guest(guest)}); return js.Undefined }
}

func (o Callback) NextFrame() js.Value { return o.bind(101, js.List()) }

func ServeReviewMediaLists[G ~struct{ Guest }](f func(g G)) {
	services[102] = func(guest js.Value, _ js.Args) any { f(G{Guest(guest)}); return js.Undefined }
}

func (o Callback) ReviewMediaLists() js.Value { return o.bind(102, js.List()) }

func ServeDeliverRecords[G ~struct{ Guest }](f func(g G, run js.Value, records js.Value, observer js.Value)) {
	services[103] = func(guest js.Value, args js.Args) any {
		f(G{Guest(guest)}, args.At(0), args.At(1), args.At(2))
		return js.Undefined
	}
}

func (o Callback) DeliverRecords(run js.Value) js.Value { return o.bind(103, js.List(run)) }

// Focus and default actions
func ServeUserActed[G ~struct{ Guest }](f func(g G, event js.Value)) {
	services[104] = func(guest js.Value, args js.Args) any { f(G{Guest(guest)}, args.At(0)); return js.Undefined }
}

func (o Callback) UserActed() js.Value { return o.bind(104, js.List()) }

func ServeShowFocus[G ~struct{ Guest }](f func(g G, element js.Value)) {
	services[105] = func(guest js.Value, args js.Args) any { f(G{Guest(guest)}, args.At(0)); return js.Undefined }
}

func (o Then) ShowFocus(element js.Value) { o.run(105, js.List(element)) }

func ServeDispatchEvent[G ~struct{ Guest }](f func(g G, target js.Value, event js.Value)) {
	services[106] = func(guest js.Value, args js.Args) any {
		f(G{Guest(guest)}, args.At(0), args.At(1))
		return js.Undefined
	}
}

func (o Callback) DispatchEvent(target js.Value, event js.Value) js.Value {
	return o.bind(106, js.List(target, event))
}

func ServeGuardAction[G ~struct{ Guest }](f func(g G, root js.Value, event js.Value)) {
	services[107] = func(guest js.Value, args js.Args) any {
		f(G{Guest(guest)}, args.At(0), args.At(1))
		return js.Undefined
	}
}

func (o Callback) GuardAction(root js.Value) js.Value { return o.bind(107, js.List(root)) }

func ServeClick[G ~struct{ Guest }](f func(g G, element js.Value)) {
	services[108] = func(guest js.Value, args js.Args) any { f(G{Guest(guest)}, args.At(0)); return js.Undefined }
}

func (o Then) Click(element js.Value) { o.run(108, js.List(element)) }

func ServeRelayMoved[G ~struct{ Guest }](f func(g G, event js.Value, from js.Value)) {
	services[109] = func(guest js.Value, args js.Args) any {
		f(G{Guest(guest)}, args.At(0), args.At(1))
		return js.Undefined
	}
}

func (o Callback) RelayMoved(event js.Value, from js.Value) js.Value {
	return o.bind(109, js.List(event, from))
}

func ServeFinishIfStopped[G ~struct{ Guest }](f func(g G, event js.Value, heard js.Value)) {
	services[110] = func(guest js.Value, args js.Args) any {
		f(G{Guest(guest)}, args.At(0), args.At(1))
		return js.Undefined
	}
}

func (o Callback) FinishIfStopped(event js.Value) js.Value { return o.bind(110, js.List(event)) }

func ServeReportInvalid[G ~struct{ Guest }](f func(g G, element js.Value, events []js.Value)) {
	services[111] = func(guest js.Value, args js.Args) any {
		f(G{Guest(guest)}, args.At(0), args.At(1).Items())
		return js.Undefined
	}
}

func (o Then) ReportInvalid(element js.Value, events []js.Value) {
	o.run(111, js.List(element, events))
}

func ServeEndSubmit[G ~struct{ Guest }](f func(g G, form js.Value, event js.Value)) {
	services[112] = func(guest js.Value, args js.Args) any {
		f(G{Guest(guest)}, args.At(0), args.At(1))
		return js.Undefined
	}
}

func (o Then) EndSubmit(form js.Value, event js.Value) { o.run(112, js.List(form, event)) }

func ServeRenameFields[G ~struct{ Guest }](f func(g G, form js.Value, data js.Value) js.Value) {
	services[113] = func(guest js.Value, args js.Args) any { return f(G{Guest(guest)}, args.At(0), args.At(1)) }
}

func (o Callback) RenameFields(form js.Value) js.Value { return o.bind(113, js.List(form)) }

func ServeSendForm[G ~struct{ Guest }](f func(g G, form js.Value, submitter js.Value, data js.Value)) {
	services[114] = func(guest js.Value, args js.Args) any {
		f(G{Guest(guest)}, args.At(0), args.At(1), args.At(2))
		return js.Undefined
	}
}

func (o Callback) SendForm(form js.Value, submitter js.Value) js.Value {
	return o.bind(114, js.List(form, submitter))
}

func ServeEndCancel[G ~struct{ Guest }](f func(g G, dialog js.Value, event js.Value, result js.Value)) {
	services[115] = func(guest js.Value, args js.Args) any {
		f(G{Guest(guest)}, args.At(0), args.At(1), args.At(2))
		return js.Undefined
	}
}

func (o Then) EndCancel(dialog js.Value, event js.Value, result js.Value) {
	o.run(115, js.List(dialog, event, result))
}

func ServeSetPopover[G ~struct{ Guest }](f func(g G, popover js.Value, event js.Value, open bool)) {
	services[116] = func(guest js.Value, args js.Args) any {
		f(G{Guest(guest)}, args.At(0), args.At(1), args.At(2).Bool())
		return js.Undefined
	}
}

func (o Then) SetPopover(popover js.Value, event js.Value, open bool) {
	o.run(116, js.List(popover, event, open))
}

func ServeCloseOverlay[G ~struct{ Guest }](f func(g G, root js.Value, event js.Value)) {
	services[117] = func(guest js.Value, args js.Args) any {
		f(G{Guest(guest)}, args.At(0), args.At(1))
		return js.Undefined
	}
}

func (o Callback) CloseOverlay(root js.Value) js.Value { return o.bind(117, js.List(root)) }

// The edge of the box
func ServeBlankHeard[G ~struct{ Guest }](f func(g G, event js.Value)) {
	services[118] = func(guest js.Value, args js.Args) any { f(G{Guest(guest)}, args.At(0)); return js.Undefined }
}

func (o Callback) BlankHeard() js.Value { return o.bind(118, js.List()) }

func ServeCrossingHeard[G ~struct{ Guest }](f func(g G, event js.Value)) {
	services[119] = func(guest js.Value, args js.Args) any { f(G{Guest(guest)}, args.At(0)); return js.Undefined }
}

func (o Callback) CrossingHeard() js.Value { return o.bind(119, js.List()) }

func ServeBoxEntered[G ~struct{ Guest }](f func(g G, event js.Value)) {
	services[120] = func(guest js.Value, args js.Args) any { f(G{Guest(guest)}, args.At(0)); return js.Undefined }
}

func (o Callback) BoxEntered() js.Value { return o.bind(120, js.List()) }

func ServePageHeard[G ~struct{ Guest }](f func(g G, event js.Value)) {
	services[121] = func(guest js.Value, args js.Args) any { f(G{Guest(guest)}, args.At(0)); return js.Undefined }
}

func (o Callback) PageHeard() js.Value { return o.bind(121, js.List()) }

func ServeDragHeard[G ~struct{ Guest }](f func(g G, drag js.Value, pointer int, event js.Value)) {
	services[122] = func(guest js.Value, args js.Args) any {
		f(G{Guest(guest)}, args.At(0), args.At(1).Int(), args.At(2))
		return js.Undefined
	}
}

func (o Callback) DragHeard(drag js.Value, pointer int) js.Value {
	return o.bind(122, js.List(drag, pointer))
}

func ServeEndForward[G ~struct{ Guest }](f func(g G, event js.Value, copyArg js.Value)) {
	services[123] = func(guest js.Value, args js.Args) any {
		f(G{Guest(guest)}, args.At(0), args.At(1))
		return js.Undefined
	}
}

func (o Then) EndForward(event js.Value, copyArg js.Value) { o.run(123, js.List(event, copyArg)) }

func ServeEndPress[G ~struct{ Guest }](f func(g G)) {
	services[124] = func(guest js.Value, _ js.Args) any { f(G{Guest(guest)}); return js.Undefined }
}

func (o Callback) EndPress() js.Value { return o.bind(124, js.List()) }

// Editing
func ServeJudgeEdit[G ~struct{ Guest }](f func(g G, root js.Value, event js.Value)) {
	services[125] = func(guest js.Value, args js.Args) any {
		f(G{Guest(guest)}, args.At(0), args.At(1))
		return js.Undefined
	}
}

func (o Callback) JudgeEdit(root js.Value) js.Value { return o.bind(125, js.List(root)) }

func ServeRunCommand[G ~struct{ Guest }](f func(g G, root js.Value, inputType string, command string, argument js.Value, body js.Value)) {
	services[126] = func(guest js.Value, args js.Args) any {
		f(G{Guest(guest)}, args.At(0), args.At(1).Str(), args.At(2).Str(), args.At(3), args.At(4))
		return js.Undefined
	}
}

func (o Then) RunCommand(root js.Value, inputType string, command string, argument js.Value, body js.Value) {
	o.run(126, js.List(root, inputType, command, argument, body))
}

func ServeInsertByRange[G ~struct{ Guest }](f func(g G, root js.Value, body js.Value)) {
	services[127] = func(guest js.Value, args js.Args) any {
		f(G{Guest(guest)}, args.At(0), args.At(1))
		return js.Undefined
	}
}

func (o Then) InsertByRange(root js.Value, body js.Value) { o.run(127, js.List(root, body)) }

func ServeRevetEdit[G ~struct{ Guest }](f func(g G, records js.Value)) {
	services[128] = func(guest js.Value, args js.Args) any { f(G{Guest(guest)}, args.At(0)); return js.Undefined }
}

func (o Callback) RevetEdit() js.Value { return o.bind(128, js.List()) }

func ServeDeleteDragged[G ~struct{ Guest }](f func(g G, root js.Value, event js.Value)) {
	services[129] = func(guest js.Value, args js.Args) any {
		f(G{Guest(guest)}, args.At(0), args.At(1))
		return js.Undefined
	}
}

func (o Then) DeleteDragged(root js.Value, event js.Value) { o.run(129, js.List(root, event)) }

func ServeEndCommand[G ~struct{ Guest }](f func(g G, root js.Value)) {
	services[130] = func(guest js.Value, args js.Args) any { f(G{Guest(guest)}, args.At(0)); return js.Undefined }
}

func (o Then) EndCommand(root js.Value) { o.run(130, js.List(root)) }

func ServeEndCopy[G ~struct{ Guest }](f func(g G, event js.Value)) {
	services[131] = func(guest js.Value, args js.Args) any { f(G{Guest(guest)}, args.At(0)); return js.Undefined }
}

func (o Then) EndCopy(event js.Value) { o.run(131, js.List(event)) }

func ServePageSelectionChanged[G ~struct{ Guest }](f func(g G)) {
	services[132] = func(guest js.Value, _ js.Args) any { f(G{Guest(guest)}); return js.Undefined }
}

func (o Callback) PageSelectionChanged() js.Value { return o.bind(132, js.List()) }

func ServeAnnounceSelection[G ~struct{ Guest }](f func(g G)) {
	services[133] = func(guest js.Value, _ js.Args) any { f(G{Guest(guest)}); return js.Undefined }
}

func (o Callback) AnnounceSelection() js.Value { return o.bind(133, js.List()) }

func ServePlaceDrop[G ~struct{ Guest }](f func(g G, target js.Value, place js.Value, transfer js.Value)) {
	services[134] = func(guest js.Value, args js.Args) any {
		f(G{Guest(guest)}, args.At(0), args.At(1), args.At(2))
		return js.Undefined
	}
}

func (o Then) PlaceDrop(target js.Value, place js.Value, transfer js.Value) {
	o.run(134, js.List(target, place, transfer))
}

func ServeInsertDrop[G ~struct{ Guest }](f func(g G, root js.Value, event js.Value)) {
	services[135] = func(guest js.Value, args js.Args) any {
		f(G{Guest(guest)}, args.At(0), args.At(1))
		return js.Undefined
	}
}

func (o Then) InsertDrop(root js.Value, event js.Value) { o.run(135, js.List(root, event)) }

// The window
func ServeDeliverEntries[G ~struct{ Guest }](f func(g G, observer js.Value)) {
	services[136] = func(guest js.Value, args js.Args) any { f(G{Guest(guest)}, args.At(0)); return js.Undefined }
}

func (o Callback) DeliverEntries(observer js.Value) js.Value { return o.bind(136, js.List(observer)) }

func ServeConstant[G ~struct{ Guest }](f func(g G, result js.Value) js.Value) {
	services[137] = func(guest js.Value, args js.Args) any { return f(G{Guest(guest)}, args.At(0)) }
}

func (o Callback) Constant(result js.Value) js.Value { return o.bind(137, js.List(result)) }

func ServeOwnFonts[G ~struct{ Guest }](f func(g G, faces js.Value) []js.Value) {
	services[138] = func(guest js.Value, args js.Args) any { return f(G{Guest(guest)}, args.At(0)) }
}

func (o Callback) OwnFonts() js.Value { return o.bind(138, js.List()) }

func ServeFontsHeard[G ~struct{ Guest }](f func(g G, event js.Value)) {
	services[139] = func(guest js.Value, args js.Args) any { f(G{Guest(guest)}, args.At(0)); return js.Undefined }
}

func (o Callback) FontsHeard() js.Value { return o.bind(139, js.List()) }

func ServeRunSource[G ~struct{ Guest }](f func(g G, source js.Value)) {
	services[140] = func(guest js.Value, args js.Args) any { f(G{Guest(guest)}, args.At(0)); return js.Undefined }
}

func (o Callback) RunSource(source js.Value) js.Value { return o.bind(140, js.List(source)) }

func ServeAbortByTimeout[G ~struct{ Guest }](f func(g G, controller js.Value)) {
	services[141] = func(guest js.Value, args js.Args) any { f(G{Guest(guest)}, args.At(0)); return js.Undefined }
}

func (o Callback) AbortByTimeout(controller js.Value) js.Value {
	return o.bind(141, js.List(controller))
}

func ServeTraverseHistory[G ~struct{ Guest }](f func(g G, delta int)) {
	services[142] = func(guest js.Value, args js.Args) any { f(G{Guest(guest)}, args.At(0).Int()); return js.Undefined }
}

func (o Callback) TraverseHistory(delta int) js.Value { return o.bind(142, js.List(delta)) }

func ServePermissionAnswered[G ~struct{ Guest }](f func(g G, rule string, allowed bool) js.Value) {
	services[143] = func(guest js.Value, args js.Args) any { return f(G{Guest(guest)}, args.At(0).Str(), args.At(1).Bool()) }
}

func (o Callback) PermissionAnswered(rule string) js.Value { return o.bind(143, js.List(rule)) }

func ServeNotificationAnswered[G ~struct{ Guest }](f func(g G, allowed bool) js.Value) {
	services[144] = func(guest js.Value, args js.Args) any { return f(G{Guest(guest)}, args.At(0).Bool()) }
}

func (o Callback) NotificationAnswered() js.Value { return o.bind(144, js.List()) }

func ServeGeolocationAnswered[G ~struct{ Guest }](f func(g G, rule string, watch js.Value, args []js.Value, allowed bool)) {
	services[145] = func(guest js.Value, args js.Args) any {
		f(G{Guest(guest)}, args.At(0).Str(), args.At(1), args.At(2).Items(), args.At(3).Bool())
		return js.Undefined
	}
}

func (o Callback) GeolocationAnswered(rule string, watch js.Value, args []js.Value) js.Value {
	return o.bind(145, js.List(rule, watch, args))
}

// The network
func ServeCacheArrived[G ~struct{ Guest }](f func(g G, stale js.Value, url string, variant string, response js.Value) js.Value) {
	services[146] = func(guest js.Value, args js.Args) any {
		return f(G{Guest(guest)}, args.At(0), args.At(1).Str(), args.At(2).Str(), args.At(3))
	}
}

func (o Callback) CacheArrived(stale js.Value, url string, variant string) js.Value {
	return o.bind(146, js.List(stale, url, variant))
}

func ServeCacheStore[G ~struct{ Guest }](f func(g G, entry js.Value, url string, body js.Value)) {
	services[147] = func(guest js.Value, args js.Args) any {
		f(G{Guest(guest)}, args.At(0), args.At(1).Str(), args.At(2))
		return js.Undefined
	}
}

func (o Callback) CacheStore(entry js.Value, url string) js.Value {
	return o.bind(147, js.List(entry, url))
}

func ServeFetchArrived[G ~struct{ Guest }](f func(g G, url string, response js.Value) js.Value) {
	services[148] = func(guest js.Value, args js.Args) any { return f(G{Guest(guest)}, args.At(0).Str(), args.At(1)) }
}

func (o Callback) FetchArrived(url string) js.Value { return o.bind(148, js.List(url)) }

func ServeXHRArrived[G ~struct{ Guest }](f func(g G, xhr js.Value, attempt js.Value, fetched Fetched)) {
	services[149] = func(guest js.Value, args js.Args) any {
		f(G{Guest(guest)}, args.At(0), args.At(1), Fetched(args.At(2)))
		return js.Undefined
	}
}

func (o Callback) XHRArrived(xhr js.Value, attempt js.Value) js.Value {
	return o.bind(149, js.List(xhr, attempt))
}

func ServeXHRAdvance[G ~struct{ Guest }](f func(g G, xhr js.Value, attempt js.Value, state int)) {
	services[150] = func(guest js.Value, args js.Args) any {
		f(G{Guest(guest)}, args.At(0), args.At(1), args.At(2).Int())
		return js.Undefined
	}
}

func (o Then) XHRAdvance(xhr js.Value, attempt js.Value, state int) {
	o.run(150, js.List(xhr, attempt, state))
}

func ServeXHRProgress[G ~struct{ Guest }](f func(g G, xhr js.Value, attempt js.Value, typeArg string)) {
	services[151] = func(guest js.Value, args js.Args) any {
		f(G{Guest(guest)}, args.At(0), args.At(1), args.At(2).Str())
		return js.Undefined
	}
}

func (o Then) XHRProgress(xhr js.Value, attempt js.Value, typeArg string) {
	o.run(151, js.List(xhr, attempt, typeArg))
}

func ServeXHRFailed[G ~struct{ Guest }](f func(g G, xhr js.Value, attempt js.Value, why string)) {
	services[152] = func(guest js.Value, args js.Args) any {
		f(G{Guest(guest)}, args.At(0), args.At(1), args.At(2).Str())
		return js.Undefined
	}
}

func (o Callback) XHRFailed(xhr js.Value, attempt js.Value, why string) js.Value {
	return o.bind(152, js.List(xhr, attempt, why))
}

// Carries out a button's command, once its target has heard of it.
func ServeObey[G ~struct{ Guest }](f func(g G, button js.Value, target js.Value, command string, event js.Value)) {
	services[153] = func(guest js.Value, args js.Args) any {
		f(G{Guest(guest)}, args.At(0), args.At(1), args.At(2).Str(), args.At(3))
		return js.Undefined
	}
}

func (o Then) Obey(button js.Value, target js.Value, command string, event js.Value) {
	o.run(153, js.List(button, target, command, event))
}

func ServeKeepWebGL[G ~struct{ Guest }](f func(g G, canvas js.Value, context js.Value) js.Value) {
	services[154] = func(guest js.Value, args js.Args) any { return f(G{Guest(guest)}, args.At(0), args.At(1)) }
}

func (o Callback) KeepWebGL(canvas js.Value) js.Value { return o.bind(154, js.List(canvas)) }

func ServeLeaveShadow[G ~struct{ Guest }](f func(g G, target js.Value, event js.Value, review js.Value) js.Pending) {
	services[155] = func(guest js.Value, args js.Args) any { return f(G{Guest(guest)}, args.At(0), args.At(1), args.At(2)) }
}

func (o Then) LeaveShadow(target js.Value, event js.Value, review js.Value) {
	o.run(155, js.List(target, event, review))
}

func (o Tail) LeaveShadow(target js.Value, event js.Value, review js.Value) js.Pending {
	return o.run(155, js.List(target, event, review))
}

func ServeShadedModalMoved[G ~struct{ Guest }](f func(g G, root js.Value, dialog js.Value)) {
	services[156] = func(guest js.Value, args js.Args) any {
		f(G{Guest(guest)}, args.At(0), args.At(1))
		return js.Undefined
	}
}

func (o Callback) ShadedModalMoved(root js.Value, dialog js.Value) js.Value {
	return o.bind(156, js.List(root, dialog))
}

// Makes the guest's XPath iterators invalid.
func ServeXpathOutdated[G ~struct{ Guest }](f func(g G)) {
	services[157] = func(guest js.Value, _ js.Args) any { f(G{Guest(guest)}); return js.Undefined }
}

func (o Callback) XpathOutdated() js.Value { return o.bind(157, js.List()) }
