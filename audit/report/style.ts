export const STYLE = `
:root { color-scheme: light dark; --rule: #8884; --quiet: color-mix(in srgb, CanvasText 65%, Canvas); }
body { margin: 0; font: 16px/1.5 system-ui, sans-serif; }
nav { position: fixed; inset: 0 auto 0 0; width: 14rem; overflow: auto; border-right: 1px solid var(--rule); }
nav ul { margin: 1rem; padding: 0; list-style: none; font-size: 0.9rem; }
nav a { color: inherit; text-decoration: none; }
nav a:hover { text-decoration: underline; }
nav .level1 { margin-top: 0.6rem; font-weight: 600; }
nav .level2 { margin-left: 1rem; }
main { margin-left: 14rem; padding: 1rem 2rem 4rem; max-width: 72rem; overflow-wrap: break-word; }
h2 { margin-top: 3rem; padding-bottom: 0.3rem; border-bottom: 2px solid var(--rule); }
h2 small { color: var(--quiet); font-size: 0.6em; font-weight: normal; }
h3 { margin: 1.8rem 0 0.4rem; color: var(--quiet); font-size: 0.85rem; letter-spacing: 0.05em; text-transform: uppercase; }
math {
  font-family: "Latin Modern Math", "STIX Two Math", "Cambria Math", "DejaVu Math TeX Gyre", "Noto Sans Math", math;
  line-height: normal;
}
.formulas { display: flex; flex-wrap: wrap; align-items: baseline; gap: 0.3rem 3rem; margin-bottom: 0.6rem; }
.formula { display: flex; align-items: baseline; max-width: 100%; }
.formula math { margin-block: 0.3rem; }
.definitions { padding-left: 0.8rem; border-left: 3px solid var(--rule); background: #8881; }
.noted { display: flex; flex: 0 0 100%; flex-wrap: wrap; align-items: baseline; column-gap: 1.5rem; max-width: 100%; }
.note, summary { color: var(--quiet); }
details { margin-block: 0.6rem; }
summary { cursor: pointer; }
.left { flex: none; max-width: 45vw; }
.right { min-width: 0; }
.line { padding-left: 2rem; text-indent: -2rem; }
.line > * { text-indent: 0; }
.formulas, .scroll { overflow-x: auto; overflow-y: hidden; }
table { border-collapse: collapse; }
th, td { padding: 0.25rem 1.5rem 0.25rem 0; border-bottom: 1px solid var(--rule); text-align: left; vertical-align: baseline; }
.verdicts td:last-child { overflow-wrap: anywhere; }
.status { padding: 0.1rem 0.5rem; border-radius: 0.3rem; color: white; font: 600 0.75rem system-ui, sans-serif; text-transform: uppercase; vertical-align: middle; }
.pass { background: #1a7f37; }
.fail { background: #cf222e; }
.skip { background: #6e7781; }
@media (max-width: 60rem), print {
  nav { display: none; }
  main { margin-left: 0; padding-inline: 1rem; }
}
`;
