export function byId<Kind extends HTMLElement>(id: string, kind: new () => Kind): Kind {
  const found = document.getElementById(id);
  if (found instanceof kind) return found;
  throw new Error(`The page has no ${kind.name} "${id}".`);
}

/** A string becomes text, never markup. */
export function element(
  tag: string,
  className: string,
  ...content: (Node | string)[]
): HTMLElement {
  const created = Object.assign(document.createElement(tag), { className });
  created.append(...content);
  return created;
}
