// The voltage plot's marker. The plot is drawn twice, for wide and for narrow screens.
const plotForm = document.getElementById("plot-form");
if (plotForm) {
  const { curve, step, volts, wanted, ways } = plotForm.elements;
  const plots = all(".plot");
  const tables = all(".curve", plots[0]).map((line) => line.dataset.values.split(" ").map((pair, index) => {
    const [code, value] = pair.split(":");
    return { code, value, index };
  }));
  const inVolts = (value) => {
    const passed = all(".limit", plots[0]).filter(({ dataset }) => (value - dataset.volts) * dataset.side > 0);
    return `${value} V${passed.map((limit) => ` (${limit.textContent})`).join("")}`;
  };
  const place = () => {
    const index = Math.min(step.value, tables[curve.value].length - 1);
    const { code, value } = tables[curve.value][index];
    for (const plot of plots) {
      const lines = all(".curve", plot);
      lines.forEach((line, which) => line.classList.toggle("chosen", which === Number(curve.value)));
      plot.querySelector("circle").setAttribute("cx", lines[curve.value].points[index].x);
      plot.querySelector("circle").setAttribute("cy", lines[curve.value].points[index].y);
    }
    volts.value = `${step.dataset.axis} = ${code} gives ${inVolts(value)}`;
    step.setAttribute("aria-valuetext", volts.value);
  };
  // Lists the nearest point of each curve that passes the wanted voltage, and marks the best of them.
  wanted.addEventListener("input", () => {
    const miss = (point) => Math.abs(point.value - wanted.value);
    const passes = (table) => table.some((p) => +p.value <= wanted.value) && table.some((p) => +p.value >= wanted.value);
    const points = tables.flatMap((table, which) =>
      passes(table) ? [{ ...table.reduce((a, b) => (miss(b) < miss(a) ? b : a)), which }] : []);
    const words = (p) => [curve.options[p.which].text, `${step.dataset.axis} = ${p.code}`].filter(Boolean).join(", ");
    ways.value = points.map((p) => `${words(p)}: ${inVolts(p.value)}`).join("\n") || (wanted.value && "No setting gives that.");
    const best = points.sort((a, b) => miss(a) - miss(b))[0];
    if (best) {
      [curve.value, step.value] = [best.which, best.index];
    }
  });
  plotForm.addEventListener("input", place);
  plotForm.addEventListener("submit", (event) => event.preventDefault());
  plots.forEach((plot) => plot.addEventListener("click", (event) => {
    const at = new DOMPoint(event.clientX, event.clientY).matrixTransform(plot.getScreenCTM().inverse());
    let best = Infinity;
    all(".curve", plot).forEach((line, which) => [...line.points].forEach((point, index) => {
      const distance = Math.hypot(point.x - at.x, point.y - at.y);
      if (distance < best) {
        [best, curve.value, step.value] = [distance, which, index];
      }
    }));
    place();
  }));
  place();
}

// The die map: its search, its variants and its zoom.
const dieView = document.getElementById("die-view");
const padSearch = document.getElementById("pad-search");
const shownPads = () => all("#die-view > :not([hidden]) .pad");

// A whole name or number wins over a part of one, so that SEG1 does not also find SEG10.
function findPads(text) {
  const query = text.replace(/[\s[\]]/g, "").toUpperCase();
  const name = (pad) => pad.dataset.name.toUpperCase();
  const pads = query ? shownPads() : [];
  const exact = pads.filter((pad) => name(pad) === query || pad.dataset.number === query);
  return exact.length ? exact : pads.filter((pad) => name(pad).includes(query));
}

function markPads() {
  const hits = findPads(padSearch.value);
  const searching = padSearch.value.trim() !== "";
  all(".hit", dieView).forEach((pad) => pad.classList.remove("hit"));
  hits.forEach((pad) => pad.classList.add("hit"));
  dieView.classList.toggle("searching", searching);
  const listed = hits.slice(0, 6).map((pad) => pad.textContent).join("; ");
  const more = hits.length > 6 ? `; and ${hits.length - 6} more` : "";
  document.getElementById("pad-readout").textContent = searching && !hits.length ? "No such pad." : listed + more;
  if (hits.length) {
    const zoom = document.getElementById("pad-zoom");
    // A few pads are worth a closer look.
    while (hits.length <= 4 && !dieView.classList.contains("close") && zoom.value !== zoom.max) {
      zoom.stepUp();
      zoom.dispatchEvent(new Event("input"));
    }
    const view = dieView.getBoundingClientRect();
    dieView.scrollLeft += hits[0].getBoundingClientRect().left - view.left - view.width / 2;
  }
}

if (dieView) {
  const variant = document.getElementById("pad-variant");
  const zoom = document.getElementById("pad-zoom");
  const showVariant = () => {
    all("[data-variant]").forEach((part) => (part.hidden = part.dataset.variant !== variant.value));
    markPads();
  };
  const scale = () => {
    const centre = (dieView.scrollLeft + dieView.clientWidth / 2) / dieView.scrollWidth;
    dieView.style.setProperty("--zoom", 2 ** zoom.value);
    // The names show once they are some seven pixels high.
    const width = dieView.querySelector(":scope > :not([hidden]) svg").getBoundingClientRect().width;
    dieView.classList.toggle("close", width * dieView.dataset.nameShare >= 7);
    dieView.scrollLeft = centre * dieView.scrollWidth - dieView.clientWidth / 2;
  };
  padSearch.addEventListener("input", markPads);
  variant?.addEventListener("input", showVariant);
  zoom.addEventListener("input", scale);
  dieView.addEventListener("pointerover", ({ target }) => {
    if (target.matches(".pad")) {
      document.getElementById("pad-readout").textContent = target.textContent;
    }
  });
  addEventListener("pageshow", () => {
    scale();
    if (variant) {
      showVariant();
    }
  });
}
