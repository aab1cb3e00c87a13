/** Builds elements. Strings become text nodes and never markup, so a user's label stays text. */
type Child = Node | string;
type Attributes = Readonly<Record<string, string | number>>;

function fill<Made extends Element>(element: Made, attributes: Attributes, children: readonly Child[]): Made {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.append(...children);
  return element;
}

export function html<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  return fill(document.createElement(tag), attributes, children);
}

export function svg<Tag extends keyof SVGElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): SVGElementTagNameMap[Tag] {
  return fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/** The element of index.html that has this id. */
export function byId<Found extends Element = HTMLElement>(id: string): Found {
  const element = document.querySelector<Found>(`#${id}`);
  if (!element) throw new Error(`the page has no element with the id ${id}`);
  return element;
}

export function button(label: string, onClick: () => void, attributes: Attributes = {}): HTMLButtonElement {
  const element = html("button", { type: "button", ...attributes }, label);
  element.addEventListener("click", onClick);
  return element;
}

/** A horizontal bar, filled to a share between 0 and 1. */
export function bar(share: number): HTMLElement {
  const filled = html("span");
  filled.style.width = share > 0 ? `max(2px, ${100 * share}%)` : "0";
  return html("span", { class: "bar" }, filled);
}

/** Dims a button. Unlike `disabled`, this lets it keep the focus. */
export function setAvailable(control: HTMLElement, isAvailable: boolean): void {
  control.ariaDisabled = String(!isAvailable);
}

/** The packages word their messages to follow a file's name. */
export function sentence(clause: string): string {
  return `${clause.charAt(0).toUpperCase()}${clause.slice(1)}${clause.endsWith(".") ? "" : "."}`;
}
