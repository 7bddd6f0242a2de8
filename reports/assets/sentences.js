"use strict";
const editor = document.getElementById("text");
const offers = document.getElementById("offers");
let asked = 0;
let waiting;

function lineAtCaret() {
  const start = editor.value.slice(0, editor.selectionStart).lastIndexOf("\n") + 1;
  const end = `${editor.value}\n`.indexOf("\n", editor.selectionStart);
  return { start, end, text: editor.value.slice(start, end) };
}

async function offer() {
  const number = ++asked;
  const typed = lineAtCaret().text.trimStart();
  const isStep = !/^(Feature|Scenario|Example|Background|Rule|[@#|])/.test(typed);
  const reply = await fetch(`${offers.dataset.from}?${new URLSearchParams({ typed: isStep ? typed : "" })}`);
  const sentences = reply.ok ? await reply.json() : [];
  if (number !== asked) return;
  offers.replaceChildren(
    ...sentences.map((sentence, at) => {
      const item = Object.assign(document.createElement("li"), { textContent: sentence, id: `offer-${at}` });
      item.setAttribute("role", "option");
      return item;
    }),
  );
  editor.removeAttribute("aria-activedescendant");
}

// Selects the next part to fill in, such as {party}, on the caret's line.
function selectBlank() {
  const line = lineAtCaret();
  const blank = /\{[^}]*\}/.exec(line.text);
  if (blank) editor.setSelectionRange(line.start + blank.index, line.start + blank.index + blank[0].length);
  return blank;
}

function accept(item) {
  const line = lineAtCaret();
  const isStep = !/^\s*(Feature|Scenario|Example|Background|Rule|[@#|])/.test(line.text);
  editor.focus();
  editor.setSelectionRange(isStep ? line.start : line.end, line.end);
  document.execCommand("insertText", false, `${isStep ? "" : "\n"}    ${item.textContent}`); // which can be undone
  item.removeAttribute("aria-selected");
  selectBlank();
}

editor.addEventListener("keydown", (event) => {
  const chosen = offers.querySelector("[aria-selected]");
  const step = { ArrowDown: "nextElementSibling", ArrowUp: "previousElementSibling" }[event.key];
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) {
    editor.form.requestSubmit();
  } else if ((step && chosen) || (event.key === "ArrowDown" && event.altKey)) {
    const next = chosen ? (chosen[step] ?? chosen) : offers.firstElementChild;
    chosen?.removeAttribute("aria-selected");
    next?.setAttribute("aria-selected", "true");
    next?.scrollIntoView({ block: "nearest" });
    editor.setAttribute("aria-activedescendant", next?.id ?? "");
  } else if (event.key === "Enter" && chosen) {
    accept(chosen);
  } else if (event.key === "Escape" && chosen) {
    chosen.removeAttribute("aria-selected");
  } else if (!(event.key === "Tab" && !event.shiftKey && editor.selectionStart === editor.selectionEnd && selectBlank())) {
    return;
  }
  event.preventDefault();
});

for (const name of ["input", "click"]) {
  editor.addEventListener(name, () => {
    clearTimeout(waiting);
    waiting = setTimeout(offer, 120);
  });
}
offers.addEventListener("click", ({ target }) => target.matches("li") && accept(target));
offer();
