package vdoc

import (
	"strings"

	"domita/sanitizer"
	"domita/sanitizer/css"
	"domita/vtable/js"
)

// Moods is an attribute of the shadow host. Its words switch on parts of the base sheet.
const Moods = "data-_moods"

// LooseOverlays matches the overlays that are fixed only to escape their ancestors.
const LooseOverlays = "[" + sanitizer.ModalMarker + "=loose],[" + sanitizer.PopoverMarker + "=loose]"

// baseRules do for a virtual document what the browser does for a page. A word
// in braces is a condition on the Moods.
const baseRules = "" +
	// A root holds its children's margins, and inherits nothing of what it has given to the viewport.
	"html{display:flow-root;" + css.RemProperty + ":1em;" + css.FontRemProperty + ":16px;" +
	"color:canvastext;color-scheme:var(--scheme___,normal);writing-mode:horizontal-tb;scrollbar-color:auto;cursor:auto}" +
	"html>*,html::before,html::after{" + css.FontRemProperty + ":var(" + css.RemProperty + ")}" +
	"{block}html{align-content:start}{rtl}html:not([dir]){direction:ltr}" +
	"{html-overflow}:root,{body-overflow}:root>:body{overflow:visible!important}" +
	"{html-filter}:root{filter:none!important}{still}:root{transition:none!important}" +
	// This takes a background out of the picture, and leaves its other values to be read and animated.
	"{html-canvas}:root,{body-canvas}:root>:body{background-clip:text!important;background-clip:border-area!important}" +
	"{html-flat}:root,{body-flat}:root>:body{isolation:isolate}" +

	":each-emulated{display:none!important}" +
	":popover{position:fixed;inset:var(--above___,0) 0 var(--below___,0);width:fit-content;height:fit-content;margin:auto;border:solid;" +
	"padding:.25em;overflow:auto;color:canvastext;background:canvas}" +
	":popover:not(:shown,dialog[open]){display:none}:modal,:shown{z-index:2147483647}" +
	":raised{z-index:2147483647!important}[" + sanitizer.RaisedMarker + "=level]{z-index:auto!important}" +
	":modal{position:fixed;inset:0;overflow:auto;max-width:calc(100% - 2em - 6px);max-height:calc(100% - 2em - 6px);pointer-events:auto}" +
	LooseOverlays + "{position:fixed!important;translate:var(--scrolled___)}" +
	// The dialog takes the clicks on its backdrop.
	":modal::backdrop{background:#0000001a}:modal::before{content:'';position:fixed;inset:0;z-index:-1}" +
	":modal:outlined{outline:100vmax solid var(--backdrop-color___)!important}"

const quirkRules = "{quirks}:root{height:100%;min-height:fit-content}" +
	"{quirks}:root>:body{height:-webkit-fill-available;height:stretch;min-height:fit-content}" +
	"{quirks}table{font-size:initial;font-weight:initial;font-style:initial;font-variant:initial;line-height:initial;white-space:initial}" +
	"{quirks}table:not([align]){text-align:initial}{quirks}form{margin-block-end:1em}" +
	"{quirks}:is(input:not([type=image i]),textarea){box-sizing:border-box}" +
	"{quirks}img[align=left i]{margin-right:3px}{quirks}img[align=right i]{margin-left:3px}" +
	"{quirks}:is(body,td,th)>:is(p,h1,h2,h3,h4,h5,h6,ul,ol,dl,pre,blockquote):nth-child(1 of :not(:emulated)){margin-block-start:0}" +
	"{quirks}:is(td,th)>:is(p,h1,h2,h3,h4,h5,h6,ul,ol,dl,pre,blockquote):last-child{margin-block-end:0}" +
	"{quirks}:is(td,td>a:only-child)>img:only-child:not([align]){vertical-align:top}"

// overlayRules have the host draw the backdrop. Their :has() slows every change of a tree.
const overlayRules = "html:has(:modal),html:beyond{pointer-events:none}" +
	":host([" + sanitizer.SparedMarker + "=host])>:not([" + sanitizer.SparedMarker + "])," +
	":is([" + sanitizer.SparedMarker + "=around]:has(:modal),:beyond)>:not([" + sanitizer.SparedMarker + "]){interactivity:inert!important}" +
	"{backdrop}:has(:modal,:shown,:beyond,:aloft)::after{content:'';position:fixed;z-index:2147483646;pointer-events:none;" +
	"inset:calc(-1*var(--cut-above___,0px)) 0 calc(-1*var(--cut-below___,0px));background:var(--backdrop___);" +
	"backdrop-filter:var(--backdrop-filter___);opacity:var(--backdrop-opacity___);animation:var(--backdrop-animation___)}"

var (
	baseSheetOf js.Note[js.Value] // the one base sheet of a real document
	addedRules  js.Note[js.Map]   // the rules that it has been given since
)

// addBaseRules adds some that would slow the guests that have no use for them.
func (g Guest) addBaseRules(name, rules string) {
	if sheet := baseSheet(g.Document()); !addedRules.Get(sheet).Has(name) {
		sheet.Call("insertRule", inBaseLayer(rules), sheet.Get("cssRules").Len())
		addedRules.Get(sheet).Set(name, true)
	}
}

// ExpectQuirks must be called before a page is shown in quirks mode.
func (g Guest) ExpectQuirks() { g.addBaseRules("quirks", quirkRules) }

// ExpectOverlays must be called before an element is shown as a modal dialog or a popover.
func (g Guest) ExpectOverlays() { g.addBaseRules("overlays", overlayRules) }

func baseSheet(d Document) js.Value {
	return baseSheetOf.Keep(d.Factory(), func() js.Value {
		d.Factory().Get("defaultView").Get("CSS").Attempt("registerProperty",
			js.Fields{"name": css.RemProperty, "syntax": "<length>", "inherits": true, "initialValue": "16px"})
		sheet := NewSheet(d)
		sheet.Call("replaceSync", inBaseLayer(baseRules))
		return sheet
	})
}

// inBaseLayer spells out the words of some rules.
func inBaseLayer(rules string) string {
	words := []string{
		"{backdrop}", ":host([" + Moods + "~=backdrop])", ":root", "." + sanitizer.HTMLClass, ":body", "." + sanitizer.BodyClass,
		":each-emulated", StandInSelector(sanitizer.EmulatedTags...), ":emulated", ":is(" + StandInSelector(sanitizer.EmulatedTags...) + ")", ":popover", "[" + sanitizer.KeptAttr("popover") + "]",
		":shown", "[" + sanitizer.PopoverMarker + "]", ":modal", "[" + sanitizer.ModalMarker + "]", ":raised", "[" + sanitizer.RaisedMarker + "]",
		":beyond", "[" + sanitizer.SparedMarker + "=beyond]", ":aloft", "[" + sanitizer.SparedMarker + "=aloft]", ":outlined", "[" + sanitizer.SparedMarker + "=outlined]",
	}
	for mood := range strings.SplitSeq("block rtl html-filter still html-overflow body-overflow html-canvas body-canvas html-flat body-flat quirks", " ") {
		words = append(words, "{"+mood+"}", ":host(["+Moods+"~="+mood+"]) ")
	}
	return "@layer " + css.BaseLayer + "{" + strings.NewReplacer(words...).Replace(rules) + "}"
}
