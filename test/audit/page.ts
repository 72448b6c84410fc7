// Reads the report's page as a person does.

export const unfold = (page) =>
  page.locator("details").evaluateAll((folds) => folds.map((fold) => fold.setAttribute("open", "")));

/**
 * The symbols, as "section: name", that a formula uses although neither the table of symbols nor the section has
 * defined them above. A definition inside a fold counts only there, unless its summary says what it is a turn of.
 */
export function usedBeforeDefined(page) {
  return page.evaluate(() => {
    const BUILT_IN = /^(|\/|d|i|π|∞|…|log|exp|sin|cos|arctan|sign|Re|Im|Li2|poles)$/;
    const SUBSCRIPTED = "msub, msubsup";
    const nameOf = (node) =>
      node.matches("mi") ? node.textContent : node.children[0].textContent + node.children[1].textContent;
    const namesIn = (element) =>
      [...element.querySelectorAll(`mi, ${SUBSCRIPTED}`)]
        .filter((node) => !node.parentElement.closest(SUBSCRIPTED))
        .map(nameOf)
        .filter((name) => !BUILT_IN.test(name));
    const faults = new Set();

    function read(element, known, id) {
      const demand = (names, bound = []) => {
        for (const name of names) if (!known.has(name) && !bound.includes(name)) faults.add(`${id}: ${name}`);
      };
      const isDefinition = element.matches(".formula, td") && element.textContent.includes("≡");
      if (isDefinition || element.textContent.startsWith("The variable of this chart")) {
        const [name, ...others] = namesIn(element);
        const left = element.querySelector(".definitions .left");
        demand(others, left ? namesIn(left).slice(1) : []);
        known.add(name);
      } else if (element.matches("math")) {
        // As in "the roots λ of λ² − a".
        if (element.nextSibling?.textContent === " of ") known.add(namesIn(element)[0]);
        demand(namesIn(element));
      } else {
        const inner = element.matches("details") ? new Set(known) : known;
        for (const child of element.children) read(child, inner, id);
        if (!element.querySelector(":scope > summary")?.textContent.includes("the same with")) return;
        for (const left of element.querySelectorAll(".formulas:not(.definitions) .left")) known.add(namesIn(left)[0]);
      }
    }

    const declared = namesIn(document.getElementById("the-symbols"));
    for (const section of document.querySelectorAll("#the-symbols ~ section"))
      read(section, new Set(declared), section.id);
    return [...faults];
  });
}
