import GithubSlugger from 'github-slugger';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { toString } from 'mdast-util-to-string';
import { visit } from 'unist-util-visit';

/** A block of TypeScript. `line` is that of its first line of code. */
export interface Example {
  readonly line: number;
  readonly language: 'ts' | 'tsx';
  readonly code: string;
}

/** What there is to check in a Markdown file. */
export interface Page {
  readonly path: string;
  readonly examples: readonly Example[];
  readonly links: readonly { readonly line: number; readonly url: string }[];
  readonly anchors: readonly string[];
}

/** A mistake in a page. */
export interface Problem {
  readonly path: string;
  readonly line: number;
  readonly message: string;
}

/** Finds the examples, links and heading anchors of a Markdown text. */
export function parsePage(path: string, markdown: string): Page {
  const examples: Example[] = [];
  const links: Page['links'][number][] = [];
  const anchors: string[] = [];
  const slugger = new GithubSlugger();

  visit(fromMarkdown(markdown), (node) => {
    const line = node.position?.start.line ?? 1;
    if (node.type === 'code') {
      const language = node.lang === 'typescript' ? 'ts' : node.lang;
      if (language === 'ts' || language === 'tsx') {
        examples.push({ line: line + 1, language, code: node.value });
      }
    } else if (node.type === 'heading') {
      anchors.push(slugger.slug(toString(node)));
    } else if (node.type === 'html') {
      for (const [, url = ''] of node.value.matchAll(/\b(?:href|src|srcset)="([^"]*)"/g)) {
        links.push({ line, url });
      }
    } else if ('url' in node) {
      links.push({ line, url: node.url });
    }
  });
  return { path, examples, links, anchors };
}
