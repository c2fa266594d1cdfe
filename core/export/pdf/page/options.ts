export const PAPERS = ['A4', 'Letter', 'A3', 'Tabloid'] as const;
export type Paper = (typeof PAPERS)[number];

/** The bytes of TrueType or OpenType files. */
export interface PdfFonts {
  regular: Uint8Array;
  bold: Uint8Array;
  /** The user's own, tried in order for characters that the others lack. */
  extra?: readonly Uint8Array[];
}

export interface PdfOptions {
  /** Of the plans. With A3 the other pages are A4, and with Tabloid they are Letter. */
  paper: Paper;
  fonts: PdfFonts;
}

export interface PdfReport {
  bytes: Uint8Array;
  /** Sentences to show the user: what could not be printed as given. */
  notes: string[];
}
