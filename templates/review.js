"use strict";
const rows = [...document.querySelectorAll("table.list tbody tr")];
const search = document.getElementById("search");
const filter = document.getElementById("filter");

function narrow() {
  const words = search.value.toLowerCase().split(/\s+/);
  for (const row of rows) {
    const text = [...row.cells].map((cell) => cell.textContent).join(" ").toLowerCase();
    const tone = row.dataset.tone === "fail" ? "error" : row.dataset.tone;
    row.hidden = !words.every((word) => text.includes(word)) || (filter.value !== "" && tone !== filter.value);
  }
}
search.addEventListener("input", narrow);
filter.addEventListener("change", narrow);

const order = new Intl.Collator(document.documentElement.lang, { numeric: true });
for (const header of document.querySelectorAll("table.list th")) {
  header.addEventListener("click", () => {
    const body = header.closest("table").tBodies[0];
    const sign = header.getAttribute("aria-sort") === "ascending" ? -1 : 1;
    for (const other of header.parentNode.cells) other.removeAttribute("aria-sort");
    header.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
    const text = (row) => row.cells[header.cellIndex].textContent;
    for (const row of [...body.rows].sort((a, b) => sign * order.compare(text(a), text(b)))) body.append(row);
  });
}

for (const row of rows.filter((row) => row.dataset.sheet)) {
  const open = () => document.getElementById(row.dataset.sheet).showModal();
  row.addEventListener("click", open);
  row.addEventListener("keyup", (event) => event.key === "Enter" && open());
}
