export const REPORT_STYLE = `
@page { size: A4; margin: 16mm; @bottom-right { content: counter(page) " / " counter(pages); font: 9pt sans-serif; } }
body { font: 14px/1.45 system-ui, sans-serif; color: #1c2430; background: white; max-width: 720px; margin: 24px auto; padding: 0 16px; overflow-wrap: anywhere; }
h1 { font-size: 22px; margin: 0 0 12px; }
h2 { font-size: 16px; margin: 24px 0 6px; break-after: avoid; }
h3 { font-size: 14px; margin: 14px 0 4px; break-after: avoid; }
p { margin: 6px 0; }
.verdict { border-left: 5px solid; padding: 8px 14px; margin-bottom: 12px; break-inside: avoid; print-color-adjust: exact; }
.verdict strong { font-size: 16px; }
.verdict ul { margin: 6px 0; padding-left: 18px; }
.good { border-color: #1a7f4b; background: #eef8f2; }
.caution { border-color: #b7791f; background: #fdf6e7; }
.bad { border-color: #b42318; background: #fdeeed; }
figure { margin: 0; break-inside: avoid; }
svg { max-width: 100%; height: auto; display: block; }
figcaption, .small, .note, .running, .signatures { font-size: 12px; color: #4b5563; }
.small { break-after: avoid; }
.scroll { overflow-x: auto; margin-bottom: 6px; }
.whole { break-inside: avoid; }
table { border-collapse: collapse; width: 100%; font-size: 12px; font-variant-numeric: tabular-nums; overflow-wrap: normal; }
th, td { padding: 3px 7px; text-align: right; border-bottom: 1px solid #dfe3e8; vertical-align: top; }
th { vertical-align: bottom; border-bottom-color: #1c2430; }
td, td span { white-space: nowrap; }
tr { break-inside: avoid; }
.words { text-align: left; white-space: normal; overflow-wrap: break-word; max-width: 260px; }
.marked { font-weight: 600; }
code { font: 12px/1.5 ui-monospace, monospace; }
dl { display: grid; grid-template-columns: max-content 1fr; gap: 3px 14px; font-size: 12px; margin: 0; break-inside: avoid; }
dd { margin: 0; }
dt { max-width: 200px; }
a { color: #1f5fa8; }
.sheet { display: table; table-layout: fixed; width: 100%; }
.sheet + .sheet { break-before: page; margin-top: 48px; }
.running { display: table-header-group; break-inside: avoid; text-align: right; }
.running p { margin: 0 0 10px; }
.content { display: table-row-group; }
.note { margin: 3px 0; break-before: avoid; }
.facts { margin: 12px 0; font-size: inherit; }
.facts dt { font-weight: 600; }
.signatures { display: flex; gap: 24px; break-inside: avoid; }
.signatures p { flex: 1; margin-top: 44px; padding-top: 3px; border-top: 1px solid #1c2430; }
.equation { overflow-wrap: normal; }
.unbroken { white-space: nowrap; }
@media print { body { font-size: 12.5px; margin: 0; padding: 0; max-width: none; } .scroll { overflow: visible; } .sheet + .sheet { margin: 0; } }
`;
