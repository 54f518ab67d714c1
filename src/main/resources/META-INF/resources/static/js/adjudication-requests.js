// Follows the links and sends the forms of the reviewer's screen without leaving the page. The server answers with the
// whole screen, whose regions replace those shown. Text fields stay in place, so typing can run ahead of the answers.

import { clearFailure, requestHeaders, showFailure } from "./page.js";

const bench = document.getElementById("bench");
let work = Promise.resolve();
let pending = 0;

export const isBusy = () => pending > 0;

/** Runs a step after those before it. If one fails, those behind it were meant for a screen that never came, and are dropped. */
export function inTurn(step, dropped = () => {}) {
  pending++;
  bench.ariaBusy = "true";
  work = work
    .then(async (going) => (going === false ? (dropped(), false) : step()))
    .catch(() => (showFailure(), dropped(), false))
    .then((going) => {
      if (--pending > 0) return going;
      bench.ariaBusy = "false";
    });
}

/** Resolves to whether the screen went on as asked. */
export async function load(address, body) {
  const answer = await fetch(address, { method: body ? "POST" : "GET", body, headers: requestHeaders() });
  const html = await answer.text();
  const page = new DOMParser().parseFromString(html, "text/html");
  if (!page.getElementById("bench")) {
    showFailure(html);
    return false;
  }
  clearFailure();
  show(page);
  return answer.ok && (!body || answer.redirected);
}

export function revealCurrentRow() {
  const row = document.querySelector("#name-rows [aria-current]");
  const rows = row.closest(".name-rows");
  rows.scrollTop = row.offsetTop - (rows.clientHeight - row.offsetHeight) / 3;
}

function show(page) {
  for (const region of page.querySelectorAll("[data-region]")) document.getElementById(region.id).replaceWith(region);
  document.querySelector("main > .notice")?.remove();
  const notice = page.querySelector("main > .notice");
  if (notice) bench.before(notice);
  document.title = page.title;

  const card = document.getElementById("decision");
  history.replaceState(null, "", `?name=${encodeURIComponent(card.elements.name.value)}`);
  if (document.activeElement === document.body) card.focus({ preventScroll: true });
  if (document.getElementById("card-head").getBoundingClientRect().top < 0) card.scrollIntoView();
  revealCurrentRow();
  document.getElementById("announcement").textContent = [notice, ...document.querySelectorAll("#name-in-hand, #name-facts")]
    .map((part) => part?.textContent.trim() ?? "")
    .join(" ");
}
