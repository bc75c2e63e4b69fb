partial interface Loader {
  // Percent-encodes what is not ASCII in a query, by the lower-case name of a legacy encoding.
  DOMString encodeQuery(DOMString query, DOMString encoding);
};

partial namespace Services {
  // Gives the text of the style sheet that was asked for at a URL.
  Text decodeSheet(Fetched fetched, DOMString url);
};
