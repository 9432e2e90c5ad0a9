// Text reaches the page only through these, as text nodes, so nothing in a link or in the data can become markup.

const NOTICE_MS = 6000;
let noticeTimer: number | undefined;

export function byId<Element extends HTMLElement = HTMLElement>(id: string): Element {
  return document.getElementById(id) as Element;
}

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const created = Object.assign(document.createElement(tag), { className });
  created.append(...children);
  return created;
}

export function button(className: string, onclick: () => void, ...children: (Node | string)[]): HTMLButtonElement {
  return Object.assign(element('button', className, ...children), { type: 'button', onclick });
}

/** Checks the radio button of `group` that has `value`. */
export function choose(group: HTMLElement, value: string): void {
  for (const radio of group.querySelectorAll('input')) radio.checked = radio.value === value;
}

/** Shows a sentence for a few seconds. */
export function notify(sentence: string): void {
  byId('notice').textContent = sentence;
  clearTimeout(noticeTimer);
  noticeTimer = window.setTimeout(() => byId('notice').replaceChildren(), NOTICE_MS);
}
