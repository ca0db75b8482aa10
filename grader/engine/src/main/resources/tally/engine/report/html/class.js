// Sorts and filters the table of students. The page reads well without it.
"use strict";
const table = document.querySelector(".roster table");
const body = table.tBodies[0];
const headings = [...table.tHead.rows[0].cells];
const rows = [...body.rows];
const find = document.getElementById("find");
const show = document.getElementById("show");
const byText = new Intl.Collator(undefined, { numeric: true }).compare;
const folded = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
const names = rows.map((row) => folded(row.cells[0].textContent));

function filter() {
  const words = folded(find.value).split(/\s+/);
  rows.forEach((row, i) => {
    const picked = !show.value || row.dataset.tags.split(" ").includes(show.value);
    row.hidden = !(picked && words.every((word) => names[i].includes(word)));
  });
  const shown = rows.filter((row) => !row.hidden).length;
  document.getElementById("shown").value = shown + " of " + rows.length;
}

// A cell with no score, such as "missing", sorts below zero and among its like.
function sort(column) {
  const sign = headings[column].ariaSort === "ascending" ? -1 : 1;
  const keyed = rows.map((row) => {
    const text = row.cells[column].textContent;
    const score = column === 0 ? NaN : parseFloat(text);
    return isNaN(score) ? { row, score: -1, text } : { row, score, text: "" };
  });
  keyed.sort((a, b) => sign * (a.score - b.score || byText(a.text, b.text)));
  body.replaceChildren(...keyed.map((item) => item.row));
  headings.forEach((heading) => heading.removeAttribute("aria-sort"));
  headings[column].ariaSort = sign > 0 ? "ascending" : "descending";
}

headings.forEach((heading, column) => heading.addEventListener("click", () => sort(column)));
find.addEventListener("input", filter);
show.addEventListener("change", filter);
document.querySelector(".controls").hidden = false;
filter();
