import { Marked } from 'marked';

/** The manual is built into the app, so that it needs no network. Each page is fetched when it is opened. */
const PAGES = import.meta.glob<string>(['../../*.md', '../../docs/*.md'], { query: '?raw', import: 'default' });
const PICTURES = import.meta.glob<string>('../../docs/images/*', { query: '?url', import: 'default', eager: true });
const ROOT = '../../';

/** A page's path from the project's root, and a heading on it. */
export interface Address {
  path: string;
  heading: string;
}

/** Where a link on a page leads. Null for one that leaves the manual. */
export function follow(from: string, href: string): Address | null {
  const path = pathOf(from, href);
  return path !== null && ROOT + path in PAGES ? { path, heading: href.split('#')[1] ?? '' } : null;
}

/** The page as HTML. A link that leaves the manual becomes plain text, since the window may go nowhere else. */
export async function renderPage(path: string): Promise<string> {
  const markdown = new Marked({
    walkTokens(token): void {
      if (token.type === 'image') token.href = PICTURES[ROOT + pathOf(path, token.href)] ?? '';
    },
    renderer: {
      heading({ tokens, depth, text }): string {
        return `<h${depth} data-heading="${slugOf(text)}">${this.parser.parseInline(tokens)}</h${depth}>`;
      },
      link({ href, tokens }): string | false {
        return follow(path, href) ? false : this.parser.parseInline(tokens);
      },
    },
  });
  return markdown.parse(await PAGES[ROOT + path]());
}

function pathOf(from: string, href: string): string | null {
  const { protocol, pathname } = new URL(href, `manual:/${from}`);
  return protocol === 'manual:' ? pathname.slice(1) : null;
}

/** As GitHub makes it, which is how the pages name each other's headings. */
function slugOf(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');
}
