// Sorting, filtering and names on touch. The controls are made here, so a page without scripts shows no dead ones.
"use strict";
(function () {
  const names = new Intl.Collator("en", { numeric: true });

  function sortKey(cell) {
    if (cell.align !== "right") return cell.textContent;
    const number = parseFloat(cell.textContent.replace(/,/g, ""));
    return Number.isNaN(number) ? null : number;
  }

  function sort(table, header) {
    const sign = header.getAttribute("aria-sort") === "ascending" ? -1 : 1;
    for (const other of header.parentNode.cells) other.removeAttribute("aria-sort");
    header.setAttribute("aria-sort", sign === 1 ? "ascending" : "descending");
    const body = table.tBodies[0];
    const keyed = Array.from(body.rows, (row) => [sortKey(row.cells[header.cellIndex]), row]);
    keyed.sort(([a], [b]) => {
      if (a === null || b === null) return (a === null) - (b === null); // NA stays last
      return sign * (typeof a === "number" ? a - b : names.compare(a, b));
    });
    body.replaceChildren(...keyed.map(([, row]) => row));
  }

  function choice(header, rows) {
    const select = document.createElement("select");
    const label = header.textContent.toLowerCase();
    select.setAttribute("aria-label", header.textContent);
    select.add(new Option("Any " + label, ""));
    const values = new Set(rows.map((row) => row.cells[header.cellIndex].textContent));
    for (const value of Array.from(values).sort(names.compare)) select.add(new Option(value, value));
    return { select, accepts: (row) => ["", row.cells[header.cellIndex].textContent].includes(select.value) };
  }

  function addFilters(table, headers) {
    const rows = Array.from(table.tBodies[0].rows);
    const search = document.createElement("input");
    search.type = "search";
    search.placeholder = "Filter by sample";
    search.setAttribute("aria-label", search.placeholder);
    const choices = headers
      .filter((header) => ["Answer", "Verdict", "Theta"].includes(header.textContent))
      .map((header) => choice(header, rows))
      .filter((one) => one.select.length > 2);
    const named = headers.filter((header) => header.textContent.startsWith("Sample"));
    const samplesOf = (row) => named.map((header) => row.cells[header.cellIndex].textContent).join(" ");
    const count = document.createElement("output");
    const apply = () => {
      const words = search.value.toLowerCase().split(/\s+/);
      for (const row of rows) {
        const text = samplesOf(row).toLowerCase();
        row.hidden = !words.every((word) => text.includes(word)) || !choices.every((one) => one.accepts(row));
      }
      const shown = rows.filter((row) => !row.hidden).length;
      count.textContent = shown.toLocaleString("en") + " of " + rows.length.toLocaleString("en") + " rows";
    };
    const bar = document.createElement("div");
    bar.className = "filters";
    bar.id = table.id + "-filters";
    bar.append(search, ...choices.map((one) => one.select), count);
    bar.addEventListener("input", apply);
    table.parentNode.before(bar);
    apply();
  }

  for (const table of document.querySelectorAll("table.sortable")) {
    const headers = Array.from(table.tHead.rows[0].cells);
    for (const header of headers) {
      const button = document.createElement("button");
      button.textContent = header.textContent;
      button.addEventListener("click", () => sort(table, header));
      header.replaceChildren(button);
    }
    if (table.rows.length > 4) addFilters(table, headers);
  }

  // Phones show no scroll bar until it is used. A box in a closed fold has no width yet.
  for (const box of document.querySelectorAll(".scroll")) {
    const hint = document.createElement("small");
    hint.className = "hint";
    box.before(hint);
    new ResizeObserver(() => {
      hint.textContent = box.scrollWidth > box.clientWidth + 1 ? "Scroll sideways for more columns." : "";
    }).observe(box);
  }

  // A finger cannot hover, so a touch shows the same name below the figure.
  for (const figure of document.querySelectorAll("figure > svg")) {
    const name = document.createElement("output");
    figure.after(name);
    figure.addEventListener("click", (event) => {
      name.textContent = event.target.querySelector(":scope > title")?.textContent ?? "";
    });
  }
})();
