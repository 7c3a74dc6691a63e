import { loadMarkdownIt } from './libraries.js';
import { mathHtml } from './math.js';

type Markdown = InstanceType<ReturnType<typeof loadMarkdownIt>>;
type InlineRule = Parameters<Markdown['inline']['ruler']['after']>[2];

/** Turns one formula into HTML. */
export type Typeset = (tex: string, displayMode: boolean) => string;

/** `$$…$$` or `$…$`. A digit after the closing sign makes both of them prices. */
const MATH = /\$\$((?:\\.|[^$\\])+)\$\$|\$((?:\\.|[^$\\])+)\$(?!\d)/sy;
const SAFE_LINK = /^(https?:\/\/|mailto:)/i;

const readMath: InlineRule = (state, silent) => {
  MATH.lastIndex = state.pos;
  const [whole, display, inline] = MATH.exec(state.src) ?? [];
  if (whole === undefined || state.pos + whole.length > state.posMax) return false;
  if (!silent) state.push(display === undefined ? 'math' : 'math_display', '', 0).content = display ?? inline ?? '';
  state.pos += whole.length;
  return true;
};

/** Lines between `$$` and `$$` are TeX, even those that Markdown would take for a list or an underline. */
function joinDisplayLines(source: string): string {
  return source.replace(/(?<!\\)\$\$(?:\\.|[^$\\])+\$\$/gs, (math) => math.replace(/\s+/g, ' '));
}

function configure(): Markdown {
  // Raw HTML stays text. Images are off, since fetching one tells another server who is reading.
  const markdown = new (loadMarkdownIt())({ html: false }).disable('image');
  markdown.validateLink = (url) => SAFE_LINK.test(url);
  markdown.inline.ruler.after('escape', 'math', readMath);
  const { rules } = markdown.renderer;
  rules.math = rules.math_display = (tokens, index, _, environment) =>
    (environment?.typeset as Typeset)(tokens[index]?.content ?? '', tokens[index]?.type === 'math_display');
  rules.link_open = (tokens, index, options, _, renderer) => {
    tokens[index]?.attrSet('rel', 'noopener noreferrer nofollow');
    return renderer.renderToken(tokens, index, options);
  };
  return markdown;
}

let markdown: Markdown | undefined;

/** An author's Markdown with `$TeX$`, as HTML that is safe to put in a page. */
export function markdownHtml(source: string, typeset: Typeset = mathHtml): string {
  return (markdown ??= configure()).render(joinDisplayLines(source), { typeset });
}

/** The same for a label, with no paragraph round it. */
export function inlineMarkdownHtml(source: string, typeset: Typeset = mathHtml): string {
  return (markdown ??= configure()).renderInline(source, { typeset });
}
