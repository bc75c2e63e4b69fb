// Code generated from vtable/seam/*.webidl; DO NOT EDIT.

import { serve } from './module.ts';
import type * as seam from './seam.gen.ts';

/** The runtime */
export const configure = (): seam.Configuration => serve(0, undefined, []) as seam.Configuration;

export const install = (name: string): void => void serve(1, undefined, [name]);

/** Gives the types of a dictionary's fields, as JSON. */
export const fieldsOf = (dictionary: string): string => serve(2, undefined, [dictionary]) as string;

export const windowLayout = (): seam.WindowLayout => serve(3, undefined, []) as seam.WindowLayout;

/** Says how to copy objects with a toStringTag, or gives null if they are no values of the language. */
export const copyOf = (tag: string): seam.Copy | null | undefined => serve(4, undefined, [tag]) as seam.Copy | null | undefined;

export const reportRestart = (guest: seam.Guest): void => void serve(5, guest, []);

/** Attaching */
export const attach = (element: Element, attachment: seam.Attachment, settings: seam.GuestSettings): seam.Housing =>
  serve(6, undefined, [element, attachment, settings]) as seam.Housing;

export const beginGuest = (guest: seam.Guest): seam.Exposure => serve(7, guest, []) as seam.Exposure;

export const endGuest = (guest: seam.Guest): void => void serve(8, guest, []);

export const sendEvent = (guest: seam.Guest, type: string, detail: unknown): void => void serve(9, guest, [type, detail]);

export const openChannel = (guest: seam.Guest, receiver: seam.Attachment, name: string): void =>
  void serve(10, guest, [receiver, name]);

/** Wrapping and vetting */
export const classify = (guest: seam.Guest, real: object, chain: Array<string>): seam.Classification | null | undefined =>
  serve(11, guest, [real, chain]) as seam.Classification | null | undefined;

export const admit = (guest: seam.Guest, node: Node): boolean => serve(12, guest, [node]) as boolean;

export const admitTied = (guest: seam.Guest, real: object, name: string): boolean => serve(13, guest, [real, name]) as boolean;

export const attributeRule = (guest: seam.Guest, element: Element, name: string): seam.Rule =>
  serve(14, guest, [element, name]) as seam.Rule;

export const nominalRule = (guest: seam.Guest, vet: seam.Vet): seam.Rule => serve(15, guest, [vet]) as seam.Rule;

/** These two give null for what needs the full path, since the kernel remembers their answers. */
export const realSelector = (guest: seam.Guest, text: string): string | null | undefined =>
  serve(16, guest, [text]) as string | null | undefined;

export const realTag = (guest: seam.Guest, namespace: string | null | undefined, tag: string): string | null | undefined =>
  serve(17, guest, [namespace, tag]) as string | null | undefined;

export const handlerTarget = (guest: seam.Guest, node: Node, type: string): EventTarget =>
  serve(18, guest, [node, type]) as EventTarget;

export const applyStyles = (guest: seam.Guest): void => void serve(19, guest, []);

export const settleViewport = (guest: seam.Guest): void => void serve(20, guest, []);

/** Events. The last two give whether the event was not cancelled Says whether the browser is to know that listeners of a type are passive. */
export const scrollsOn = (type: string): boolean => serve(21, undefined, [type]) as boolean;

/** Tells of the first listener of a type on the window, the document, html or body. */
export const listensFor = (guest: seam.Guest, type: string): void => void serve(22, guest, [type]);

export const fireEvent = (guest: seam.Guest, target: EventTarget, type: string): void => void serve(23, guest, [target, type]);

export const fireError = (guest: seam.Guest, report: seam.ErrorReport, error: unknown): boolean =>
  serve(24, guest, [report, error]) as boolean;

export const fireRejection = (guest: seam.Guest, type: string, reason: unknown, promise: unknown): boolean =>
  serve(25, guest, [type, reason, promise]) as boolean;

/** Loading a page, in order */
export const allowPage = (guest: seam.Guest, url: string | null | undefined): string => serve(26, guest, [url]) as string;

export const requestPage = (guest: seam.Guest, url: string): Promise<Response> => serve(27, guest, [url]) as Promise<Response>;

export const guessRedirect = (guest: seam.Guest, url: string): string | null | undefined =>
  serve(28, guest, [url]) as string | null | undefined;

export const parseMarkup = (guest: seam.Guest, markup: string): Document => serve(29, guest, [markup]) as Document;

export const parseResponse = (guest: seam.Guest, url: string, fetched: seam.Fetched, byGuest: boolean): Document =>
  serve(30, guest, [url, fetched, byGuest]) as Document;

export const beginPage = (guest: seam.Guest, parsed: Document): seam.PageParts => serve(31, guest, [parsed]) as seam.PageParts;

/** Gives a plan if the node is a script that is to run. */
export const appendParsed = (guest: seam.Guest, parent: Node, child: Node): seam.ScriptPlan | null | undefined =>
  serve(32, guest, [parent, child]) as seam.ScriptPlan | null | undefined;

export const endParsing = (guest: seam.Guest): void => void serve(33, guest, []);

/** Gives the page's images. */
export const announceContent = (guest: seam.Guest): NodeList => serve(34, guest, []) as NodeList;

export const awaitedImages = (guest: seam.Guest, images: Array<Element>): Array<Element> =>
  serve(35, guest, [images]) as Array<Element>;

export const completePage = (guest: seam.Guest): void => void serve(36, guest, []);

export const requestResource = (guest: seam.Guest, url: string, kind: seam.ResourceKind): Promise<Response> =>
  serve(37, guest, [url, kind]) as Promise<Response>;

export const decodeResource = (guest: seam.Guest, fetched: seam.Fetched, kind: seam.ResourceKind, charset: string): string =>
  serve(38, guest, [fetched, kind, charset]) as string;

/** Scripts Lists the globals of the language that an app gets. */
export const languageGlobals = (): Array<string> => serve(39, undefined, []) as Array<string>;

/** Strict is true for the direct eval of strict code. */
export const rewrite = (
  guest: seam.Guest,
  source: string,
  goal: seam.Goal,
  base: string | null | undefined,
  strict: boolean,
): seam.Rewritten => serve(40, guest, [source, goal, base, strict]) as seam.Rewritten;

/** Tells the container that a gadget's replacement of a built-in method was ignored. */
export const reportReplacement = (guest: seam.Guest, name: string): void => void serve(41, guest, [name]);

/** Gives the message for a guest that has passed its limit on time. */
export const describeOvertime = (guest: seam.Guest, place: string): string => serve(42, guest, [place]) as string;

export const handlerSource = (guest: seam.Guest, target: EventTarget, body: string): string =>
  serve(43, guest, [target, body]) as string;

export const resolveModule = (guest: seam.Guest, specifier: string, base: string): string =>
  serve(44, guest, [specifier, base]) as string;

/** Trust Gives "" if a member may be used now, and the rule to ask about if the caller can wait. Otherwise it throws. */
export const checkRule = (guest: seam.Guest, rule: string, canWait: boolean): string =>
  serve(45, guest, [rule, canWait]) as string;

export const refuseRule = (guest: seam.Guest, rule: string): void => void serve(46, guest, [rule]);

export const ruleWaits = (guest: seam.Guest, rule: string): boolean => serve(47, guest, [rule]) as boolean;

export const offeredChoices = (guest: seam.Guest, rule: string): Array<string> => serve(48, guest, [rule]) as Array<string>;

export const recordChoice = (guest: seam.Guest, rule: string, allow: unknown, remember: unknown): boolean =>
  serve(49, guest, [rule, allow, remember]) as boolean;

export const listChoices = (id: string | null | undefined): Array<seam.Choice> =>
  serve(50, undefined, [id]) as Array<seam.Choice>;

export const revokeChoice = (id: string, rule: string | null | undefined): void => void serve(51, undefined, [id, rule]);

export const filterArgument = (guest: seam.Guest, name: string, json: string): seam.Filtered =>
  serve(52, guest, [name, json]) as seam.Filtered;

/** Opening a widget, in order */
export const locateWidget = (url: string): seam.WidgetPlace => serve(53, undefined, [url]) as seam.WidgetPlace;

export const widgetURL = (folder: string, path: string): string => serve(54, undefined, [folder, path]) as string;

export const readManifest = (manifest: string | null | undefined): seam.Signed => serve(55, undefined, [manifest]) as seam.Signed;

export const openWidget = (
  folder: string,
  manifest: string | null | undefined,
  verified: boolean,
  files: Array<seam.WidgetFile>,
): object => serve(56, undefined, [folder, manifest, verified, files]) as object;

/** Gives the Cloning bits of an interface. */
export const cloningOf = (name: string): number => serve(57, undefined, [name]) as number;

/** Throws if the policy refuses it. */
export const requestEvents = (guest: seam.Guest, request: Request): Promise<Response> =>
  serve(58, guest, [request]) as Promise<Response>;

export const fireMessage = (
  guest: seam.Guest,
  target: EventTarget,
  type: string,
  data: string,
  origin: string,
  lastEventId: string,
): boolean => serve(59, guest, [target, type, data, origin, lastEventId]) as boolean;

export const customLayout = (): seam.CustomLayout => serve(60, undefined, []) as seam.CustomLayout;

/** Throws unless an element may be defined so. */
export const planElement = (guest: seam.Guest, name: string, base: string | null | undefined): seam.ElementPlan =>
  serve(61, guest, [name, base]) as seam.ElementPlan;

/** Makes an element of a definition, as yet undefined. */
export const modelElement = (guest: seam.Guest, name: string, base: string | null | undefined): Element =>
  serve(62, guest, [name, base]) as Element;

/** Gives the real names that an attribute with no namespace may have. */
export const realAttributeNames = (name: string): Array<string> => serve(63, undefined, [name]) as Array<string>;

export const seenAttributes = (guest: seam.Guest, element: Element): Array<seam.SeenAttribute> =>
  serve(64, guest, [element]) as Array<seam.SeenAttribute>;

/** Gives the present state of the attribute that a real one speaks for, if it does for any. */
export const seenAttribute = (
  guest: seam.Guest,
  element: Element,
  realName: string,
  namespace: string | null | undefined,
): seam.SeenAttribute | null | undefined =>
  serve(65, guest, [element, realName, namespace]) as seam.SeenAttribute | null | undefined;

export const noteInternals = (element: Element, internals: ElementInternals): void =>
  void serve(66, undefined, [element, internals]);

/** Gives the text of the style sheet that was asked for at a URL. */
export const decodeSheet = (guest: seam.Guest, fetched: seam.Fetched, url: string): string =>
  serve(67, guest, [fetched, url]) as string;

export const needs = (guest: seam.Guest): seam.Needs => serve(68, guest, []) as seam.Needs;

/** Notes that a gadget has failed at what an app can do. */
export const wantApp = (guest: seam.Guest): void => void serve(69, guest, []);

export const eventRules = (): seam.EventRules => serve(70, undefined, []) as seam.EventRules;

export const finishEvent = (guest: seam.Guest, event: Event, heard?: Event): boolean =>
  serve(71, guest, [event, heard]) as boolean;

export const reviewClick = (guest: seam.Guest, event: Event, path: Array<Element>): void => void serve(72, guest, [event, path]);

/** Does what a held click on an element with none around it would have done. */
export const answerClick = (guest: seam.Guest, event: Event, element: Element): void => void serve(73, guest, [event, element]);

/** Gives the real value of such an attribute, or null if it is to have none. */
export const realURL = (guest: seam.Guest, use: number, written: string): string | null | undefined =>
  serve(74, guest, [use, written]) as string | null | undefined;

export const markupRules = (): seam.MarkupRules => serve(75, undefined, []) as seam.MarkupRules;

/** Gives the real form of markup for the content of an element with a real tag: true if it is as written, and null unless it is plain. */
export const plainMarkup = (tag: string, markup: string): unknown => serve(76, undefined, [tag, markup]) as unknown;

/** Gives the real form of the argument of getElementsByTagName. */
export const soughtTag = (tag: string): string => serve(77, undefined, [tag]) as string;

export const propertyRule = (guest: seam.Guest, name: string): seam.PropertyRule => serve(78, guest, [name]) as seam.PropertyRule;

/** Gives the attribute behind a key of a dataset, or null if the key is not valid. */
export const dataAttribute = (key: string): string | null | undefined => serve(79, undefined, [key]) as string | null | undefined;

export const databaseTerms = (guest: seam.Guest): seam.DatabaseTerms => serve(80, guest, []) as seam.DatabaseTerms;

/** Reports that the limit is reached, and throws the error for it. */
export const refuseDatabaseGrowth = (guest: seam.Guest): void => void serve(81, guest, []);

/** Gives the prefix for an id. With none, it gives what the prefixes of guests without one start with, before the time. */
export const databasePrefix = (id: string | null | undefined): string => serve(82, undefined, [id]) as string;

/** Removes an id's items from the container's Web Storage. */
export const clearItems = (id: string): void => void serve(83, undefined, [id]);

/** Forgets what a guest has stored in memory, if it has the id. */
export const clearMemory = (guest: seam.Guest, id: string): void => void serve(84, guest, [id]);

/** Throws unless a guest with so many workers may start another. Gives the names that its global object and navigator keep. */
export const admitWorker = (guest: seam.Guest, running: number): string => serve(85, guest, [running]) as string;

export const rewriteForWorker = (source: string, goal: seam.Goal, url: string): seam.Rewritten =>
  serve(86, undefined, [source, goal, url]) as seam.Rewritten;

export const fetchForWorker = (guest: seam.Guest, request: Request): Promise<Response> =>
  serve(87, guest, [request]) as Promise<Response>;

/** Tells the container why a worker's script could not have what it asked for. */
export const refuseWorker = (guest: seam.Guest, why: string): void => void serve(88, guest, [why]);

export const workerMessage = (guest: seam.Guest, worker: EventTarget, data: unknown, ports: unknown[]): void =>
  void serve(89, guest, [worker, data, ports]);

/** Gives whether the event was not cancelled. */
export const workerFailed = (guest: seam.Guest, worker: EventTarget, message: string, report: seam.ErrorReport): boolean =>
  serve(90, guest, [worker, message, report]) as boolean;
