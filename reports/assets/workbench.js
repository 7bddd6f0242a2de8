"use strict";
const all = (selector) => [...document.querySelectorAll(selector)];

const address = new URL(location.href);
address.searchParams.delete("token");
history.replaceState(null, "", address);

// When a task ends, only its region is replaced, so that nothing being typed is lost.
async function follow(box) {
  let task;
  try {
    const reply = await fetch(box.dataset.task);
    task = reply.status === 404 ? { state: "forgotten" } : await reply.json();
  } catch {
    box.querySelector("p").textContent = "The workbench has stopped. Start it again, and open the address that it prints.";
    return;
  }
  if (task.state === "running") {
    box.querySelector("p").textContent = `${task.step} · ${task.seconds} s`;
    setTimeout(follow, task.seconds < 5 ? 400 : 1000, box);
    return;
  }
  const region = box.closest("[data-region]");
  if (!region) return location.reload();
  const fresh = new DOMParser().parseFromString(await (await fetch(location.href)).text(), "text/html");
  const replacement = fresh.getElementById(region.id);
  if (!replacement) return location.reload();
  region.replaceChildren(...replacement.childNodes);
  region.querySelectorAll("[data-task]").forEach(follow);
}
all("[data-task]").forEach(follow);

function send(input) {
  const tooLarge = [...input.files].reduce((bytes, file) => bytes + file.size + 1000, 0) > input.dataset.limit;
  document.getElementById("too-large").hidden = !tooLarge;
  if (tooLarge || !input.files.length) return;
  input.labels[0].textContent = "Sending…";
  input.form.requestSubmit();
}

const chooser = document.getElementById("chooser");
if (chooser) {
  chooser.addEventListener("change", () => send(chooser));
  for (const name of ["dragover", "dragleave", "drop"]) {
    addEventListener(name, (event) => {
      if (!event.dataTransfer.types.includes("Files")) return;
      event.preventDefault();
      document.body.classList.toggle("dragging", name === "dragover");
      if (name !== "drop") return;
      const hasFolder = [...event.dataTransfer.items].some((item) => item.webkitGetAsEntry()?.isDirectory);
      document.getElementById("a-folder").hidden = !hasFolder;
      if (hasFolder) return chooser.form.scrollIntoView({ block: "nearest" });
      chooser.files = event.dataTransfer.files;
      send(chooser);
    });
  }
}

addEventListener("change", ({ target }) => {
  const picks = all("input[name=id][type=checkbox]");
  if (target.id === "pick-all") picks.forEach((pick) => (pick.checked = target.checked));
  const scope = document.querySelector("option[value=picked]");
  if (scope) scope.textContent = `The ${picks.filter((pick) => pick.checked).length} ticked`;
});

addEventListener("input", ({ target }) => {
  if ("was" in target.dataset) target.classList.toggle("changed", target.value !== target.dataset.was);
});
