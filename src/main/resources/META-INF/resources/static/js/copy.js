// Puts a Copy button before each element with data-copy, whose value names what is copied.

function addCopyButton(source) {
  const button = Object.assign(document.createElement("button"), { type: "button", className: "secondary small copy" });
  const label = `Copy ${source.dataset.copy}`;
  button.textContent = label;
  button.ariaLive = "polite";
  button.addEventListener("click", async () => {
    try {
      await navigator.clipboard.writeText(source.textContent);
      button.textContent = "Copied";
    } catch {
      // Browsers withhold the clipboard from pages that are not served over HTTPS.
      getSelection().selectAllChildren(source);
      button.textContent = "Selected: now copy it";
    }
  });
  button.addEventListener("blur", () => (button.textContent = label));
  source.before(button);
}

htmx.onLoad((content) => content.querySelectorAll("[data-copy]").forEach(addCopyButton));
