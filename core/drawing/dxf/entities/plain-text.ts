const SYMBOLS: Record<string, string> = { c: 'Ø', d: '°', p: '±', '%': '%' };
const MTEXT_CODES = /\\([\\{}])|\\S([^;\\]*);|\\[ACFHQTWacfp][^;\\]*;|\\[LlOoKk]|(\\[PNX~])|[{}]/g;

/** The words of a TEXT, on one line. */
export function plainText(text: string): string {
  return text
    .replace(/%%(\d{3}|[cdpuok%])/gi, (_, code: string) =>
      code.length > 1 ? String.fromCharCode(Number(code)) : (SYMBOLS[code.toLowerCase()] ?? ''),
    )
    .replace(/\^[IJM]/g, ' ')
    .replace(/\s+/g, ' ')
    .trim();
}

/** The words of an MTEXT, on one line, without its fonts, colours and other formatting. */
export function plainMtext(text: string): string {
  return plainText(
    text.replace(MTEXT_CODES, (_, literal?: string, stacked?: string, space?: string) =>
      space ? ' ' : (literal ?? stacked?.replace(/^\^ ?|\^ ?$/g, '').replace(/#|\^ ?/, '/') ?? ''),
    ),
  );
}
