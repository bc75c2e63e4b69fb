interface Navigator { [Hidden] undefined named(DOMString name); };
