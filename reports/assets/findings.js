"use strict";
const form = document.getElementById("filters");
const findings = Array.from(document.querySelectorAll(".finding"), (element) => ({
  element,
  text: element.querySelector("summary").textContent.replace(/\s+/g, " ").toLowerCase(),
}));

function applyFilters() {
  const { search, from, to, ...exact } = Object.fromEntries(new FormData(form));
  const words = search.toLowerCase().split(/\s+/).filter(Boolean);
  let matching = 0;
  for (const { element, text } of findings) {
    const data = element.dataset;
    element.hidden = !(
      Object.entries(exact).every(([name, value]) => !value || data[name] === value) &&
      (!from || data.day >= from) &&
      (!to || data.day <= to) &&
      words.every((word) => text.includes(word))
    );
    matching += !element.hidden;
  }
  for (const section of document.querySelectorAll(".section")) {
    section.hidden = !section.querySelector(".finding:not([hidden])");
  }
  document.getElementById("matching").textContent =
    matching < findings.length ? `Filtered: ${matching} of ${findings.length} findings match.` : "";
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

// On paper nothing can be opened, so the lists of what was not checked are printed in full.
addEventListener("beforeprint", () => document.querySelectorAll("details.list").forEach((list) => (list.open = true)));
