// A class is kept as it is, since it is the guest's to get back.
interface CustomElementRegistry {
  [CEReactions] undefined define(DOMString name, any maker, optional ElementDefinitionOptions options);
  DOMString? getName(any maker);
};

interface CustomStateSet {
  [Hidden] sequence<any> entries();
  readonly attribute unsigned long size;
  CustomStateSet add(DOMString state);
  boolean has(DOMString state);
  boolean delete(DOMString state);
  undefined clear();
};
