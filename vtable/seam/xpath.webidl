partial namespace Steps {
  // Makes the guest's XPath iterators invalid.
  [Callback] undefined xpathOutdated();
};
