// A pop-up over a point of the map. Closing it returns the focus to where it was.

import { element } from "./libraries.js";

export class Popup {
  #content = element("div", { className: "popup-content", tabIndex: 0 });
  #overlay;
  #opener;
  #point;

  constructor(map) {
    const close = element("button", { type: "button", className: "link popup-close", ariaLabel: "Close", onclick: () => this.close(true) }, "×");
    const box = element("div", { className: "popup", role: "dialog", ariaLabel: "Sites at this point" }, this.#content, close);
    box.addEventListener("keydown", (event) => {
      event.stopPropagation(); // Arrow keys scroll the list here, and must not move the map.
      if (event.key === "Escape") this.close(true);
    });
    this.#overlay = new ol.Overlay({ element: box, positioning: "bottom-center", offset: [0, -12], autoPan: { margin: 8, animation: { duration: 150 } } });
    map.addOverlay(this.#overlay);
    this.#content.addEventListener("htmx:afterSwap", () => this.#open());
  }

  show(point, content) {
    this.#point = point;
    this.#content.replaceChildren(content);
    this.#open();
  }

  /** Shows what the server says of the point. */
  load(point, address) {
    this.#point = point;
    // A lost connection is reported by the page.
    htmx.ajax("GET", address, { source: this.#content, target: this.#content, select: ".popup-sites", swap: "innerHTML" }).catch(() => {});
  }

  #open() {
    if (document.activeElement !== this.#content) this.#opener = document.activeElement;
    this.#overlay.setPosition(this.#point);
    this.#content.focus({ preventScroll: true });
  }

  close(returnFocus) {
    this.#overlay.setPosition(undefined);
    if (returnFocus) this.#opener?.focus();
  }
}
