// What the user has made of a page, and would lose when a new copy replaces it: focus, typing, open sections, scrolling.

/** The fields that have changed since their form was last sent. */
const unsent = new Set();

document.addEventListener("input", ({ target }) => unsent.add(target));

export const hasUnsentChanges = (form) => [...unsent].some((field) => field.form === form);

const enteredFields = (form) => [...(form?.querySelectorAll("input:not([type=hidden]), select, textarea") ?? [])];
const entries = (form) => JSON.stringify(enteredFields(form).map(({ value, checked }) => [value, checked]));
export const holdTheSame = (form, other) => entries(form) === entries(other);

/** For a form that waits to be sent: all that it holds counts as typed. */
export function noteUnsent(form) {
  enteredFields(form).forEach((field) => unsent.add(field));
}

export function noteSent(form) {
  for (const field of unsent) if (field.form === form) unsent.delete(field);
}

/** Forms that post to the same address, as those of the findings do, differ in what they act on. */
function describeForm(form) {
  const path = form.getAttribute("action")?.split(/[?#]/)[0];
  // "seen" holds a row's version, which each change moves on.
  const subject = [...form.querySelectorAll("[type=hidden]:not([name=csrf], [name=seen])")].map(({ value }) => value);
  if (form.getAttribute("method") !== "post" || !subject.length) return path;
  return [path, subject, [...form.querySelectorAll("input")].map(({ name }) => name)];
}

function describe(element) {
  const form = element.closest("form");
  const name = element.getAttribute("name");
  const label = name ? [name, element.matches("button, [type=checkbox], [type=radio]") && element.value] : (element.ariaLabel ?? element.textContent);
  return JSON.stringify([form && describeForm(form), element === form || element.getAttribute("id") || label]);
}

/** Returns a function that finds the same element in a later copy of the page, if that has it. */
export function tracker(element) {
  const description = describe(element);
  const alike = () => [...document.querySelectorAll(element.localName)].filter((other) => describe(other) === description);
  const index = alike().indexOf(element);
  return () => (element.isConnected ? element : alike()[index]);
}

function keepProperty(element, property) {
  const [find, value] = [tracker(element), element[property]];
  return () => Object.assign(find() ?? {}, { [property]: value });
}

/** Typing is not put over a value that has itself changed meanwhile, which the user has yet to see. */
function keepTyping(field) {
  const find = tracker(field);
  const property = field.matches("[type=checkbox], [type=radio]") ? "checked" : "value";
  return () => {
    const fresh = find();
    unsent.delete(field);
    if (!fresh || fresh.defaultValue !== field.defaultValue || fresh.type === "file") return;
    fresh[property] = field[property];
    unsent.add(fresh);
  };
}

/** If the control is gone, as a removed filter is, the focus goes to the nearest thing that was around it. */
function keepFocus(control) {
  const find = tracker(control);
  const { selectionStart, selectionEnd } = control;
  const around = [];
  for (let it = control.closest("[id]"); it; it = it.parentElement.closest("[id]")) around.push(it.getAttribute("id"));
  return () => {
    const same = find();
    const focused = same ?? around.map((id) => document.getElementById(id)).find((it) => it?.offsetHeight);
    if (!focused) return;
    if (focused.tabIndex < 0) focused.tabIndex = -1;
    focused.focus({ preventScroll: true });
    if (same && typeof selectionStart === "number") same.setSelectionRange(selectionStart, selectionEnd);
  };
}

/** After a turn of the page from the links below a list, the view is at the list's top. The focus goes there too. */
export function moveFocusIntoView() {
  if (document.activeElement.getBoundingClientRect().top < innerHeight) return;
  const atTop = [...document.querySelectorAll("main, main [id]")].find((it) => it.offsetHeight && it.getBoundingClientRect().top > -1);
  if (!atTop) return;
  if (atTop.tabIndex < 0) atTop.tabIndex = -1;
  atTop.focus({ preventScroll: true });
}

/** When a long panel closes, the focus returns to its button, which may by then be above the view. */
export function moveViewToFocus() {
  const { bottom, height } = document.activeElement.getBoundingClientRect();
  if (height && bottom <= 0) document.activeElement.scrollIntoView({ block: "center" });
}

/** Call it just before a swap. It returns the function to call just after. */
export function saveUserState(usedControl) {
  const all = (selector) => [...document.querySelectorAll(selector)];
  const { scrollX, scrollY } = window;
  const restorers = [
    ...all("details[id]").map((section) => keepProperty(section, "open")),
    ...all(".scroll, nav").filter((it) => it.scrollLeft).map((it) => keepProperty(it, "scrollLeft")),
    ...[...unsent].map(keepTyping),
    // Safari does not focus a link or button that is clicked.
    keepFocus(document.activeElement === document.body ? usedControl : document.activeElement),
    () => scrollTo(scrollX, scrollY),
  ];
  return () => restorers.forEach((restore) => restore());
}
