import { Parser } from 'htmlparser2';

/** Far deeper than any workbook nests. The parser's time grows with the square of the depth. */
const MAX_DEPTH = 256;

/** An element's decoded attributes, by their names as written, prefix included. */
export type Attributes = Readonly<Record<string, string>>;

/** Receives a document's events. Element names come without their namespace prefix. */
export interface XmlHandler {
  open(element: string, attributes: Attributes): void;
  /** Receives decoded text. One text node may arrive in several calls. */
  text?(text: string): void;
  close?(element: string): void;
}

/**
 * Streams an XML document through a handler. Only XML's five entities and character references are
 * decoded. A DTD is ignored, so its entities are never expanded or fetched.
 */
export async function parseXml(
  chunks: AsyncIterable<[text: string, done: number]>,
  handler: XmlHandler,
  onProgress?: (done: number) => void,
): Promise<void> {
  let depth = 0;
  let isEmpty = false;
  const parser = new Parser(
    {
      onopentag(name, attributes) {
        if (++depth > MAX_DEPTH) throw new Error('its XML nests too deeply');
        isEmpty = true;
        handler.open(localName(name), attributes);
      },
      ontext(text) {
        isEmpty = false;
        handler.text?.(text);
      },
      onclosetag(name, isImplied) {
        // The parser supplies missing end tags, and reports the end of `<v/>` in the same way.
        if (isImplied && !isEmpty) throw new Error('an element is never closed');
        depth--;
        isEmpty = false;
        handler.close?.(localName(name));
      },
    },
    { xmlMode: true },
  );
  for await (const [text, done] of chunks) {
    parser.write(text);
    onProgress?.(done);
  }
  parser.end();
}

function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}
