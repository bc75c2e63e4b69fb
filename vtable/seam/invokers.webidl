partial namespace Steps {
  // Carries out a button's command, once its target has heard of it.
  [Then] undefined obey(Element button, Element target, DOMString command, Event? event);
};
