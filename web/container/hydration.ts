/**
 * React sets no properties on an element that a server has rendered, so a policy would be lost, and it
 * fails to hydrate one that has gained a child. It tells of neither, so this reads the marks that it leaves on nodes.
 */

const LONGEST_WAIT = 5000;

type Props = Record<string, unknown>;

function mark(node: Node, prefix: string): Props | undefined {
  const key = Object.keys(node).find((each) => each.startsWith(prefix));
  return key ? Reflect.get(node, key) : undefined;
}

const propsOf = (node: Node): Props | undefined => mark(node, '__reactProps$');

function awaitsReact(element: Element): boolean {
  for (let node = element.parentNode; node && !propsOf(element); node = node.parentNode) {
    if (propsOf(node)?.dangerouslySetInnerHTML) return false;
    if (mark(node, '__reactContainer$')) return true;
  }
  return false;
}

/** Takes an element of the page's own markup. Gives its props once React has hydrated it, and nothing if React does not own it. */
export async function hydrated(element: Element): Promise<Props | undefined> {
  for (const end = performance.now() + LONGEST_WAIT; awaitsReact(element) && performance.now() < end; ) {
    await new Promise((done) => setTimeout(done, 20));
  }
  return propsOf(element);
}
