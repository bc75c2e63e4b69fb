/** Locks the private realm down. Every other module of the kernel is evaluated after this one. */
import 'ses';

lockdown({
  // Libraries assign constructor and toString on their own objects.
  overrideTaming: 'severe',
  localeTaming: 'unsafe',
  // Guests never get the realm's console, and errors have their own road to the container.
  consoleTaming: 'unsafe',
  errorTrapping: 'none',
  unhandledRejectionTrapping: 'none',
  reporting: 'none',
  stackFiltering: 'verbose',
  legacyRegeneratorRuntimeTaming: 'unsafe-ignore',
});
