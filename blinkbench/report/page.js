"use strict";

function compare(first, second) {
  const [a, b] = [first, second].map((text) => parseFloat(text.replace("inf", "Infinity")));
  return Number.isNaN(a) || Number.isNaN(b) ? first.localeCompare(second) : a - b;
}

for (const heading of document.querySelectorAll("th")) {
  heading.addEventListener("click", () => {
    const sign = heading.ariaSort === "ascending" ? -1 : 1;
    for (const other of heading.parentElement.cells) other.ariaSort = null;
    heading.ariaSort = sign > 0 ? "ascending" : "descending";
    const body = heading.closest("table").tBodies[0];
    const text = (row) => row.cells[heading.cellIndex].textContent;
    // Empty cells stay last in both directions.
    const order = (a, b) => !text(a) - !text(b) || sign * compare(text(a), text(b));
    body.append(...[...body.rows].sort(order));
  });
}

const choice = document.getElementById("method");

function showChosen() {
  document.querySelectorAll(".choice figure").forEach((figure, index) => {
    figure.hidden = index !== choice.selectedIndex;
  });
}

choice?.addEventListener("change", showChosen);
showChosen();
