// Links and forms under hx-boost fetch the same full page as without a script, and htmx swaps in its <main>.
// This adds what a page load would have given: one action at a time, the address, the focus and an announcement.

import { announce, currentAddress, parsePage, showProblem } from "./page.js";
import { hasUnsentChanges, holdTheSame, moveFocusIntoView, moveViewToFocus, noteSent, noteUnsent, saveUserState, tracker } from "./user-state.js";

/** The action on its way: its control, what to do once its answer is swapped in, and whether it has succeeded. */
let running = null;
const waiting = [];
let shownAddress = currentAddress();

const isAction = (element) => element.matches("a, form");
const controlOf = ({ elt, triggeringEvent }) => triggeringEvent?.submitter ?? elt;
const formOf = (control) => (control.matches("a") ? null : control.closest("form"));

/** Updates the page from an address of its own, for a script that has no link to click. */
export function visit(address, beside) {
  const link = Object.assign(document.createElement("a"), { href: address, hidden: true });
  link.setAttribute("hx-boost", "true");
  beside.after(link);
  htmx.process(link);
  link.click();
}

// Other pages have styles and scripts of their own, and downloads are no pages, so links to them load as usual.
document.addEventListener("htmx:beforeProcessNode", ({ target }) => {
  if (target.matches("a:not([hx-boost])") && target.pathname !== location.pathname) target.setAttribute("hx-boost", "false");
});

document.addEventListener("click", (event) => {
  const control = event.target.closest("[hx-boost=true] :is(a, button), a[hx-boost=true]");
  if (control?.matches("a") && (event.shiftKey || event.altKey)) event.stopPropagation();
  // The second half of a double click could land on the button of whatever has moved up in its place.
  if (control?.form?.method === "post" && event.detail > 1) event.preventDefault();
}, true);

// An action waits for the one before it, and is then done on the new page, whose links and fields include that one.
document.addEventListener("htmx:confirm", (event) => {
  if (!running || !isAction(event.target)) return;
  event.preventDefault();
  const control = controlOf(event.detail);
  const repeated = control === (waiting.at(-1) ?? running).control;
  const sentTwice = repeated && event.target.matches("form") && !hasUnsentChanges(event.target);
  if (sentTwice) return;
  noteUnsent(event.target);
  waiting.push({ control, repeated, find: tracker(control) });
});

function runNext() {
  while (!running && waiting.length) {
    const { control, find, repeated } = waiting.shift();
    const fresh = find();
    if (fresh && holdTheSame(formOf(fresh), formOf(control))) {
      if (fresh.matches("form")) fresh.requestSubmit();
      else fresh.click();
    } else if (!repeated) {
      waiting.length = 0;
      showProblem("The page changed before your last step could be done. Check whether it is still needed.");
    }
  }
}

document.addEventListener("htmx:beforeSend", ({ target, detail }) => {
  if (!isAction(target)) return;
  running = { control: controlOf(detail.requestConfig) };
  noteSent(target);
  document.getElementById("main").ariaBusy = "true";
  detail.xhr.addEventListener("loadend", () => {
    document.getElementById("main").ariaBusy = null;
    // What was done after an action that failed relied on it.
    if (!running.succeeded) waiting.length = 0;
    running = null;
    runNext();
  });
});

document.addEventListener("htmx:beforeSwap", (event) => {
  const { xhr, requestConfig } = event.detail;
  if (event.defaultPrevented) return;
  if (xhr.getResponseHeader("Refresh")) {
    // A page of progress, which asks again by itself until the wanted page is ready.
    event.preventDefault();
    location.assign(xhr.responseURL);
  } else if (isAction(requestConfig.elt)) {
    running.finish = prepareForSwap(running.control);
  }
});

/** Returns the function that, after the swap, puts the user back and tells them what is new. */
function prepareForSwap(control) {
  const summaries = () => [...document.querySelectorAll("#notice .notice, [data-announce]")];
  const [restore, before] = [saveUserState(control), summaries()];
  return (wholePage, refused) => {
    restore();
    if (wholePage) document.getElementById("notice").classList.add("floating");
    const errors = document.querySelector(".error[data-focus]") ?? (refused && document.querySelector("main .notice"));
    const news = summaries().filter((summary) => !before.includes(summary));
    if (errors) Object.assign(errors, { tabIndex: -1 }).focus();
    else announce(news, wholePage ? "The page was updated." : "");
  };
}

document.addEventListener("htmx:beforeHistoryUpdate", ({ detail: { history, xhr, requestConfig } }) => {
  const answered = new URL(xhr.responseURL);
  // A refused form is answered from its action, which is no address to reload or share.
  if (answered.pathname !== location.pathname) history.path = location.href;
  if (answered.pathname !== location.pathname || answered.search === location.search || requestConfig.verb !== "get") history.type = "replace";
});

document.addEventListener("htmx:afterSettle", ({ detail: { xhr, requestConfig, target } }) => {
  shownAddress = currentAddress();
  if (!running?.finish || !isAction(requestConfig.elt)) return;
  running.finish(target.id === "main", xhr.status >= 400);
  // htmx scrolls once this event is over.
  const scrolledTo = scrollY;
  queueMicrotask(() => (scrollY < scrolledTo ? moveFocusIntoView() : moveViewToFocus()));
  Object.assign(running, { finish: null, succeeded: xhr.status < 400 });
  // htmx runs no script of an answer, and this copy of the page may be the first to need one, as for a map.
  parsePage(xhr.responseText).querySelectorAll("main script[type=module]").forEach((script) => import(script.getAttribute("src")));
});

document.addEventListener("click", ({ target }) => target.closest("#notice.floating")?.replaceChildren());

// Back and forward load the page anew. So nothing of it is kept in the browser, and its scripts start afresh.
document.addEventListener("htmx:historyCacheMiss", (event) => event.preventDefault());
window.addEventListener("popstate", () => currentAddress() === shownAddress || location.reload());

// A second press may have come while this page was loading after the first, when nothing listened.
const [load] = performance.getEntriesByType("navigation");
if (load?.type === "reload" && load.name.split("#")[0] !== location.href.split("#")[0]) location.reload();
