import { parseStringPromise, processors } from 'xml2js';

/** An element as xml2js gives it: `$` has the attributes, `_` the text, and any other key the children of that name. */
type Parsed = Record<string, unknown>;

/** An element of a camera's reply, by local names. One that is absent has no text and no children. */
export class Reply {
  private readonly parsed: Parsed | undefined;

  private constructor(parsed: unknown) {
    this.parsed = typeof parsed === 'string' ? { _: parsed } : ((parsed ?? undefined) as Parsed | undefined);
  }

  /** The body of a SOAP envelope. It is absent if the text is anything else. */
  static async bodyOf(xml: string): Promise<Reply> {
    const options = { tagNameProcessors: [processors.stripPrefix], explicitRoot: false };
    return new Reply(await parseStringPromise(xml, options).catch(() => undefined)).child('Body');
  }

  get exists(): boolean {
    return this.parsed !== undefined;
  }

  get text(): string {
    return String(this.parsed?._ ?? '').trim();
  }

  attribute(name: string): string {
    return String((this.parsed?.$ as Parsed | undefined)?.[name] ?? '').trim();
  }

  children(name: string): Reply[] {
    const children = this.parsed?.[name];
    return Array.isArray(children) ? children.map((child) => new Reply(child)) : [];
  }

  /** The first child of each name in turn. */
  child(...path: string[]): Reply {
    return path.reduce<Reply>((parent, name) => parent.children(name).at(0) ?? new Reply(undefined), this);
  }
}

/** Reads an xs:float, such as 1.5E-4 or -INF. An empty text is NaN, never 0. */
export function floatOf(text: string): number {
  return text === '' ? NaN : Number(text.replace('INF', 'Infinity'));
}
