"use strict";
const form = document.getElementById("filters");
const findings = Array.from(document.querySelectorAll(".finding"), (element) => ({
  element,
  text: [element.closest(".issue").querySelector("h3"), element.querySelector(".said")]
    .map((part) => part.textContent.replace(/\s+/g, " ").toLowerCase())
    .join(" "),
}));

function applyFilters() {
  const { search, from, to, party, ...exact } = Object.fromEntries(new FormData(form));
  const words = search.toLowerCase().split(/\s+/).filter(Boolean);
  let matching = 0;
  for (const { element, text } of findings) {
    const data = element.dataset;
    element.hidden = !(
      Object.entries(exact).every(([name, value]) => !value || data[name] === value) &&
      (!party || data.party === party || data.affected === party) &&
      (!from || data.day >= from) &&
      (!to || data.day <= to) &&
      words.every((word) => text.includes(word))
    );
    matching += !element.hidden;
  }
  const isFiltered = matching < findings.length;
  for (const issue of document.querySelectorAll(".issue")) {
    issue.hidden = isFiltered && !issue.querySelector(".finding:not([hidden])");
    issue.querySelectorAll(".more").forEach((more) => (more.open = isFiltered));
  }
  document.body.classList.toggle("filtered", isFiltered);
  document.getElementById("matching").textContent =
    isFiltered ? `Filtered: ${matching} of ${findings.length} findings match.` : "";
}

if (form) {
  form.addEventListener("input", applyFilters);
  form.addEventListener("submit", (event) => event.preventDefault());
  form.addEventListener("reset", () => setTimeout(applyFilters));
  for (const link of document.querySelectorAll("[data-filter-party]")) {
    link.addEventListener("click", () => {
      form.elements.party.value = link.dataset.filterParty;
      applyFilters();
    });
  }
}

for (const button of document.querySelectorAll("button.sort")) {
  button.addEventListener("click", () => {
    const heading = button.parentElement;
    const body = heading.closest("table").tBodies[0];
    const value = (row) => Number(row.cells[heading.cellIndex].dataset.value);
    body.append(...Array.from(body.rows).sort((one, other) => value(other) - value(one)));
    for (const cell of heading.parentElement.cells) cell.removeAttribute("aria-sort");
    heading.setAttribute("aria-sort", "descending");
  });
}

// On paper nothing can be opened, so with the appendix the lists are printed in full.
const printAll = document.getElementById("print-all");
let opened = [];
addEventListener("beforeprint", () => {
  opened = printAll.checked ? document.querySelectorAll("details.list:not([open]), details.more:not([open])") : [];
  opened.forEach((list) => (list.open = true));
});
addEventListener("afterprint", () => opened.forEach((list) => (list.open = false)));
