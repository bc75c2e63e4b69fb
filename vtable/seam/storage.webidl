// IndexedDB, and clearing what a guest has stored.

// What the parts of a database count for, in bytes, besides their content.
[Constants] namespace Weight {
  const long item = 8;
  const long entry = 48;
  const long blob = 512;
  // Each database is a file. The first few are not counted, so that a small limit can be used.
  const long database = 32768;
  const long freeDatabases = 8;
};

dictionary DatabaseTerms {
  // What the real names of the guest's databases start with.
  required DOMString prefix;
  required double limit;
  // False if they end with the guest.
  required boolean lasting;
};

interface Databases {
  // Serves a member whose real object has other names, or more in it, than the guest is to see, or that writes.
  [Tail] any use(DOMString member, object real, List args);
};

partial interface Attachment {
  readonly attribute Databases databases;
};

partial namespace Services {
  DatabaseTerms databaseTerms();
  // Reports that the limit is reached, and throws the error for it.
  undefined refuseDatabaseGrowth();
  // Gives the prefix for an id. With none, it gives what the prefixes of guests without one start with, before the time.
  [NoGuest] DOMString databasePrefix(Text? id);
  // Removes an id's items from the container's Web Storage.
  [NoGuest] undefined clearItems(DOMString id);
  // Forgets what a guest has stored in memory, if it has the id.
  undefined clearMemory(DOMString id);
};
