// What every page shares: htmx requests carry the CSRF token, and one that fails says so.

const failure = document.getElementById("request-failure");

/** The headers that a script's request must send. */
export function requestHeaders() {
  const token = document.querySelector('meta[name="csrf"]');
  return { "X-Requested-With": "JavaScript", ...(token && { "X-CSRF-Token": token.content }) };
}

/** Shows why a request failed, given the error page that answered it, or nothing if no answer came. */
export function showFailure(errorPage) {
  const detail = errorPage && new DOMParser().parseFromString(errorPage, "text/html").getElementById("failure-detail");
  failure.textContent = detail?.textContent ?? "The portal could not be reached. Check your connection and try again.";
  failure.hidden = false;
}

export function clearFailure() {
  failure.hidden = true;
}

document.addEventListener("htmx:configRequest", (event) => Object.assign(event.detail.headers, requestHeaders()));
document.addEventListener("htmx:responseError", (event) => showFailure(event.detail.xhr.responseText));
document.addEventListener("htmx:sendError", () => showFailure());
document.addEventListener("htmx:afterSwap", clearFailure);
failure.addEventListener("click", clearFailure);

document.querySelector("[data-focus]")?.focus();
