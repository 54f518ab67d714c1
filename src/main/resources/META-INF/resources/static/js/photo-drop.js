// Sends dropped or chosen pictures a few at a time, so that a folder may be larger than one upload.

const BATCH_BYTES = 20 * 2 ** 20;
const BATCH_FILES = 20;

const form = document.getElementById("photo-drop");
const status = form?.querySelector("[role=status]");

/** Each file under a dropped entry, with its path. */
async function filesOf(entry) {
  if (entry.isFile) {
    return [{ path: entry.fullPath.slice(1), file: await new Promise((found, failed) => entry.file(found, failed)) }];
  }
  const reader = entry.createReader();
  const files = [];
  for (;;) {
    // A folder gives its entries in parts, and an empty part at the end.
    const entries = await new Promise((found, failed) => reader.readEntries(found, failed));
    if (!entries.length) return files;
    for (const child of entries) files.push(...(await filesOf(child)));
  }
}

function inBatches(files) {
  const batches = [];
  let bytes = Infinity;
  for (const item of files) {
    if (bytes + item.file.size > BATCH_BYTES || batches.at(-1).length === BATCH_FILES) {
      batches.push([]);
      bytes = 0;
    }
    batches.at(-1).push(item);
    bytes += item.file.size;
  }
  return batches;
}

async function post(batch) {
  const body = new FormData();
  body.append("csrf", form.elements.csrf.value);
  batch.forEach(({ path, file }) => body.append("file", file, path));
  const answer = await fetch(form.action, { method: "POST", body, redirect: "manual", headers: { "X-Requested-With": "JavaScript" } });
  if (answer.type !== "opaqueredirect") {
    const page = new DOMParser().parseFromString(await answer.text(), "text/html");
    throw new Error((page.getElementById("failure-detail") ?? page.body).textContent);
  }
}

async function send(finding) {
  if (form.ariaBusy === "true") return;
  form.ariaBusy = "true";
  status.className = "";
  let sent = 0;
  try {
    const files = await finding;
    const tooLarge = files.find(({ file }) => file.size > form.dataset.limit * 2 ** 20);
    if (tooLarge) throw new Error(`${tooLarge.path} is larger than the limit of ${form.dataset.limit} MB. Leave it out, or if it is a zip, drop its folder.`);
    for (const batch of inBatches(files)) {
      status.replaceChildren(`Sent ${sent} of ${files.length} `, Object.assign(document.createElement("progress"), { max: files.length, value: sent }));
      await post(batch);
      sent += batch.length;
    }
    location.assign(form.action);
  } catch (failure) {
    status.className = "field-error";
    status.textContent = `Stopped after ${sent} files. ${failure.message} Sending a picture again does no harm.`;
  } finally {
    form.ariaBusy = null;
    form.reset();
  }
}

form?.addEventListener("change", ({ target }) => send([...target.files].map((file) => ({ path: file.webkitRelativePath || file.name, file }))));
form?.addEventListener("dragleave", () => form.classList.remove("over"));
form?.addEventListener("dragover", (event) => {
  event.preventDefault();
  form.classList.add("over");
});
form?.addEventListener("drop", (event) => {
  event.preventDefault();
  form.classList.remove("over");
  const found = [...event.dataTransfer.items]
    .filter((item) => item.kind === "file")
    .map((item) => {
      const entry = item.webkitGetAsEntry();
      const file = item.getAsFile();
      return entry ? filesOf(entry) : [{ path: file.name, file }];
    });
  send(Promise.all(found).then((lists) => lists.flat()));
});

// Giving a picture its visit is as good as ticking it.
document.getElementById("waiting")?.addEventListener("input", ({ target }) => {
  if (target.closest(".visit")) target.closest("li").querySelector("[type=checkbox]").checked = target.value !== "";
});
