/** The look of a worked solution. Any page that shows one needs this, and KaTeX's own style sheet. */
export const SOLUTION_STYLES = `
.math { unicode-bidi: isolate; }
.solution .steps { padding-inline-start: 1.6em; }
.solution .step { margin-block: 1.4em; }
.solution .step::marker { font-weight: bold; }
.solution h3 { font-size: 1em; margin-block: 0 0.4em; break-after: avoid; }
.solution .equation { margin: 0.3em 0 0.3em 1em; padding-block: 0.15em; overflow: auto hidden; break-inside: avoid; }
.solution .equation > .math { display: inline-block; max-width: 100%; padding-block: 0.2em; }
.solution .note { margin-inline-start: 0.6em; unicode-bidi: isolate; }
.solution .table { margin-block: 0.9em; overflow-x: auto; }
.solution table { margin-inline: auto; border-collapse: collapse; border-block: 2px solid; font-size: 0.9em; }
.solution tr { break-inside: avoid; }
.solution th, .solution td { padding: 0.25em 0.6em; font-weight: normal; text-align: right; white-space: nowrap; }
.solution tr > :first-child { text-align: start; }
.solution thead { border-block-end: 1px solid; vertical-align: top; }
.solution tfoot { display: table-row-group; border-block-start: 1px solid; }
.solution figure { margin: 1em 0; text-align: center; break-inside: avoid; }
.solution figure > svg { max-width: 100%; height: auto; }
.solution figcaption { font-size: 0.9em; }
`;

export const PAGE_STYLES = `
body { max-width: 50rem; margin: 2rem auto; padding-inline: 1rem; color: #111; background: #fff;
  font: 1rem/1.55 Charter, Georgia, 'Noto Serif', Vazirmatn, 'Noto Naskh Arabic', Tahoma, serif; }
body .katex { font-size: 1.1em; }
h1 { font-size: 1.6em; line-height: 1.25; }
h2 { font-size: 1.2em; margin-block-start: 1.6em; border-block-end: 1px solid #999; break-after: avoid; }
.question > figure { margin: 1.2em 0; text-align: center; break-inside: avoid; }
.question > figure > svg { max-width: 100%; height: auto; }
.answers li { margin-block: 0.7em; }
.blank { display: inline-block; width: 11em; margin-inline: 0.5em; border-block-end: 1px solid; }
.paper + .paper { break-before: page; margin-block-start: 3em; }
.paper > section { break-inside: avoid; }
@page { margin: 18mm; }
@media print { body { max-width: none; margin: 0; padding: 0; font-size: 10.5pt; } }
`;

/** Without KaTeX's style sheet and fonts, the browser sets the MathML instead. */
export const MATHML_STYLES = '.katex-html { display: none; }';
