"use strict";
const search = document.getElementById("search");
search.form.addEventListener("submit", (event) => event.preventDefault());
search.addEventListener("input", () => {
  const words = search.value.toLowerCase().split(/\s+/).filter(Boolean);
  for (const section of document.querySelectorAll(".section")) {
    for (const entry of section.querySelectorAll(".entry")) {
      const text = `${section.firstElementChild.textContent} ${entry.textContent}`.toLowerCase();
      entry.hidden = !words.every((word) => text.includes(word));
    }
    section.hidden = words.length > 0 && !section.querySelector(".entry:not([hidden])");
  }
});

function openTarget() {
  const target = document.getElementById(decodeURIComponent(location.hash.slice(1)));
  if (target?.matches("details")) target.open = true;
}
addEventListener("hashchange", openTarget);
openTarget();
