// The signatures that the standards' IDL lacks, or gives otherwise than guests have them.
//
// A [Hidden] member serves the kernel's proxies and is on no prototype. An
// argument of type any is only stored, and one of type object is copied.
// One of type Serializable is cloned, with the blobs and keys in it.

interface NodeChannel {
  undefined putNode(Node node);
  Node? getNode();
};

interface Image { constructor(optional unsigned long width, optional unsigned long height); };
interface Audio { constructor(optional DOMString src); };
interface Option { constructor(optional DOMString text, optional DOMString value, optional boolean defaultSelected, optional boolean selected); };

interface Document {
  Document createVirtualDocument();
  // Without the form that opens a window.
  Document open();
  // Older than caretPositionFromPoint, and in no standard.
  Range? caretRangeFromPoint(optional double x, optional double y);
  // As those of XPathEvaluator.
  XPathExpression createExpression(DOMString expression, optional (Node or XPathNSResolver)? resolver);
  XPathResult evaluate(DOMString expression, Node context, optional (Node or XPathNSResolver)? resolver, optional unsigned short type);
  [Hidden] (Element or HTMLCollection)? named(DOMString name);
};

interface Window {
  [Hidden] Element? named(DOMString name);
};

// A listener is kept as it is, so that it can be found again.
interface EventTarget {
  undefined addEventListener(DOMString type, any listener, optional (AddEventListenerOptions or boolean) options);
  undefined removeEventListener(DOMString type, any listener, optional (EventListenerOptions or boolean) options);
};

interface MediaQueryList {
  undefined addListener(any listener);
  undefined removeListener(any listener);
};

interface NamedNodeMap { [Hidden] sequence<DOMString> keys(); };
interface HTMLCollection { [Hidden] sequence<DOMString> keys(); };
interface Storage { [Hidden] sequence<DOMString> keys(); };
interface HTMLOptionsCollection { [Hidden, CEReactions] undefined setItem(optional unsigned long index, optional HTMLOptionElement? option); };

interface HTMLSelectElement {
  undefined remove(optional long index);
  [Hidden, CEReactions] undefined setItem(optional unsigned long index, optional HTMLOptionElement? option);
};

interface HTMLFormElement {
  [Hidden] Element? item(unsigned long index);
  [Hidden] (Element or RadioNodeList)? named(DOMString name);
};

interface DOMStringMap {
  [Hidden] DOMString? get(DOMString name);
  [Hidden, CEReactions] undefined set(optional DOMString name, optional DOMString value);
  [Hidden, CEReactions] undefined delete(DOMString name);
  [Hidden] sequence<DOMString> keys();
};

interface CSSStyleDeclaration { [Hidden, CEReactions] attribute [LegacyNullToEmptyString] DOMString property; };

// The standards give these as iterable, as stringifiers, or as getters with no name.
interface FormData { [Hidden] sequence<any> entries(); };
interface Headers { [Hidden] sequence<any> entries(); };
interface URLSearchParams { [Hidden] sequence<any> entries(); stringifier; };
interface URL { stringifier; };
interface Location { stringifier; };
interface Selection { stringifier; };
interface DOMTokenList { stringifier; };
interface HTMLAnchorElement { stringifier; };
interface HTMLAreaElement { stringifier; };
interface TouchList { Touch? item(unsigned long index); };
interface FileList { File? item(unsigned long index); };
interface DataTransferItemList { DataTransferItem? item(unsigned long index); };
interface SVGTransformList { SVGTransform? item(unsigned long index); };
interface SVGPointList {
  DOMPoint? item(unsigned long index);
  DOMPoint initialize(DOMPoint point);
  DOMPoint insertItemBefore(DOMPoint point, unsigned long index);
  DOMPoint replaceItem(DOMPoint point, unsigned long index);
  DOMPoint appendItem(DOMPoint point);
};
interface SVGNumberList { SVGNumber? item(unsigned long index); };
interface SVGLengthList { SVGLength? item(unsigned long index); };

// Browsers are moving the containers here from AbstractRange.
interface StaticRange { readonly attribute Node startContainer; readonly attribute Node endContainer; };
interface Range { readonly attribute Node startContainer; readonly attribute Node endContainer; stringifier; };

interface History {
  undefined pushState(Serializable data, DOMString unused, optional DOMString? url);
  undefined replaceState(Serializable data, DOMString unused, optional DOMString? url);
};

interface Permissions {
  Promise<object> query(object descriptor);
  Promise<object> request(object descriptor);
};

interface Notification { static Promise<DOMString> requestPermission(); };
interface Crypto { any getRandomValues(any array); };

interface console {
  undefined table(optional any data);
  undefined dir(optional any item);
};

dictionary PerformanceMarkOptions { Serializable detail; };
dictionary PerformanceMeasureOptions { Serializable detail; };

// An algorithm that derives can hold a key, which a copy would lose.
interface SubtleCrypto {
  Promise<any> deriveKey((EcdhKeyDeriveParams or HkdfParams or Pbkdf2Params or DOMString) algorithm, CryptoKey key, object type, boolean extractable, sequence<DOMString> usages);
  Promise<ArrayBuffer> deriveBits((EcdhKeyDeriveParams or HkdfParams or Pbkdf2Params or DOMString) algorithm, CryptoKey key, optional unsigned long? length);
};

interface FontFaceSet {
  [Hidden] sequence<any> entries();
  readonly attribute unsigned long size;
  boolean has(FontFace font);
};

// A node can resolve prefixes too, and a result is never used again.
interface XPathEvaluator {
  XPathExpression createExpression(DOMString expression, optional (Node or XPathNSResolver)? resolver);
  XPathResult evaluate(DOMString expression, Node context, optional (Node or XPathNSResolver)? resolver, optional unsigned short type);
};
interface XPathExpression { XPathResult evaluate(Node context, optional unsigned short type); };
