// Conveniences for the wizard's forms, all of which work without them.

document.addEventListener("submit", (event) => {
  const form = event.target;
  if (form.ariaBusy === "true" || (form.dataset.confirm && !confirm(form.dataset.confirm))) {
    event.preventDefault();
    return;
  }
  delete form.dataset.changed;
  if (form.dataset.busy) {
    form.ariaBusy = "true";
    const note = Object.assign(document.createElement("label"), { className: "busy", textContent: `${form.dataset.busy} ` });
    note.append(document.createElement("progress"));
    form.append(note);
  }
});

// On a phone the steps scroll sideways.
const step = document.querySelector(".steps [aria-current]");
step?.parentElement.scrollTo(step.offsetLeft - step.parentElement.clientWidth / 3, 0);

// The back button can bring a page back just as it was left.
window.addEventListener("pageshow", () => {
  document.querySelectorAll(".busy").forEach((note) => note.remove());
  document.querySelectorAll("form[aria-busy]").forEach((form) => form.removeAttribute("aria-busy"));
});

for (const input of document.querySelectorAll("input[data-megabytes]")) {
  input.addEventListener("change", () => {
    const megabytes = [...input.files].reduce((sum, file) => sum + file.size, 0) / 2 ** 20;
    const limit = Number(input.dataset.megabytes);
    input.setCustomValidity(megabytes > limit ? `This is more than the limit of ${limit} MB. Zip it, or send it in parts.` : "");
    input.reportValidity();
  });
}

for (const form of document.querySelectorAll("form[data-guard]")) {
  form.addEventListener("input", () => (form.dataset.changed = "true"));
  window.addEventListener("beforeunload", (event) => form.dataset.changed && event.preventDefault());
}

const picker = document.querySelector("#site-picker site-map");
if (picker) {
  const [latitude, longitude, datum] = ["latitude_dd", "longitude_dd", "h_datum"].map((id) => document.getElementById(id));
  picker.addEventListener("map-pick", ({ detail }) => {
    latitude.value = detail.latitude.toFixed(6);
    longitude.value = detail.longitude.toFixed(6);
    datum.value = "NAD83";
  });
  const markTyped = () => {
    const [x, y] = [longitude, latitude].map((input) => (input.value.trim() ? Number(input.value) : NaN));
    if (Math.abs(x) <= 180 && Math.abs(y) <= 90) {
      picker.mark(x, y);
    }
  };
  customElements.whenDefined("site-map").then(() => {
    markTyped();
    latitude.addEventListener("change", markTyped);
    longitude.addEventListener("change", markTyped);
  });
}
