/** The interfaces that Go has installed. */
import { type Description, Fixed, type Member } from '../bridge/seam.gen.ts';
import * as go from '../bridge/services.gen.ts';
import { maskOf } from './receiver.ts';

function guardsOf(item: Member | undefined): number | undefined {
  if (!item) return undefined;
  return item.fastPath || item.layout ? -1 : maskOf(item, item.call, true);
}

export class Interface {
  readonly description: Description;
  readonly name: string;
  readonly id: number;
  readonly parent: Interface | undefined;
  /** 1 at the id of this interface and of each that it inherits. */
  readonly brands: Uint8Array;
  readonly node: boolean;
  /** True if Go can name the node that each of its objects belongs to. */
  readonly tied: boolean;
  readonly indexed: boolean;
  readonly getItem: string;
  /** The guards under which an item takes more than reading it, which may be all. */
  readonly itemGuards: number;
  readonly setItem: string | undefined;
  readonly named: Description['named'];
  readonly collection: boolean;
  readonly forApps: boolean;
  /** The members that its proxies have used, for guests with no trust rules. */
  readonly used = new Map<string, PropertyDescriptor>();

  constructor(description: Description) {
    const parent = description.parent ? interfaceNamed(description.parent) : undefined;
    this.description = description;
    this.name = description.name;
    this.id = description.id;
    this.parent = parent;
    this.brands = parent ? parent.brands.slice() : new Uint8Array(Fixed.mostInterfaces);
    this.brands[this.id] = 1;
    this.node = this.name === 'Node' || !!parent?.node;
    this.tied = description.tied || !!parent?.tied;
    this.indexed = description.indexed || !!parent?.indexed;
    this.getItem = description.getItem ?? 'item';
    this.itemGuards = guardsOf(description.members.find(({ name }) => name === this.getItem)) ?? parent?.itemGuards ?? -1;
    this.setItem = description.setItem;
    this.named = description.named ?? parent?.named;
    this.collection = this.indexed || !!this.named;
    this.forApps = !!description.forApps;
  }
}

const installed = new Map<string, Description | Interface>();

/** Go calls this. Finding the parent waits until it has returned. */
export function installInterface(json: string): void {
  const description: Description = JSON.parse(json);
  installed.set(description.name, description);
}

export function interfaceNamed(name: string): Interface {
  if (!installed.has(name)) go.install(name);
  const found = installed.get(name) as Description | Interface;
  if (found instanceof Interface) return found;
  const iface = new Interface(found);
  installed.set(name, iface);
  return iface;
}
