/** An element whose attributes and content are still as they were written. */
export interface XmlElement {
  readonly attributes: string;
  readonly content: string;
}

const ATTRIBUTES = String.raw`(?:\s+[\w:.-]+\s*=\s*(?:"[^"<]*"|'[^'<]*'))*`;
const ESCAPE = /<!\[CDATA\[(.*?)\]\]>|&(#x?[\da-f]+|\w+);/gis;
const ENTITIES = new Map(Object.entries({ lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" }));

/** Finds the elements of one name, with any prefix. None of a workbook's holds its own kind. */
export class Tag {
  readonly #opening: RegExp;

  constructor(name: string) {
    this.#opening = new RegExp(String.raw`<((?:\w+:)?${name})(${ATTRIBUTES})\s*(/?)>`, 'g');
  }

  all(xml: string): XmlElement[] {
    return this.#scan(xml).elements;
  }

  first(xml: string): XmlElement | undefined {
    return this.all(xml)[0];
  }

  /** The elements of a document that comes in pieces, as each piece completes them. */
  async *stream(
    pieces: AsyncIterable<[text: string, done: number]>,
  ): AsyncGenerator<[elements: XmlElement[], done: number]> {
    let pending = '';
    for await (const [text, done] of pieces) {
      const { elements, rest } = this.#scan(pending + text);
      pending = rest;
      yield [elements, done];
    }
    if (!/^(<[^<]*>\s*)?$/.test(pending)) throw new Error('an element is never closed');
  }

  #scan(xml: string): { elements: XmlElement[]; rest: string } {
    const opening = this.#opening;
    const elements: XmlElement[] = [];
    let done = (opening.lastIndex = 0);
    for (let match; (match = opening.exec(xml));) {
      const [, name, attributes = '', isEmpty] = match;
      const end = isEmpty ? opening.lastIndex : xml.indexOf(`</${name}>`, opening.lastIndex);
      if (end < 0) return { elements, rest: xml.slice(match.index) };
      elements.push({ attributes, content: xml.slice(opening.lastIndex, end) });
      done = opening.lastIndex = end;
    }
    const last = xml.lastIndexOf('<');
    return { elements, rest: last < done ? '' : xml.slice(last) };
  }
}

/** A function that gives an element's attribute of one name, with any prefix. */
export function attribute(name: string): (element: XmlElement | undefined) => string | undefined {
  const pattern = new RegExp(String.raw`[\s:]${name}\s*=\s*(["'])(.*?)\1`, 's');
  return (element) => {
    const value = element && pattern.exec(element.attributes)?.[2];
    return value && unescapeXml(value);
  };
}

export function unescapeXml(text: string): string {
  if (!/[&<]/.test(text)) return text;
  return text.replace(ESCAPE, (whole, literal: string | undefined, name: string) => {
    if (literal !== undefined) return literal;
    if (name.startsWith('#')) return String.fromCodePoint(Number(`0${name.slice(1)}`));
    return ENTITIES.get(name) ?? whole;
  });
}
