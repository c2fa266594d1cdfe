export const PAPERS = ['A4', 'Letter'] as const;
export type Paper = (typeof PAPERS)[number];

/** The bytes of TrueType or OpenType files. */
export interface PdfFonts {
  regular: Uint8Array;
  bold: Uint8Array;
  /** The user's own, tried in order for characters that the others lack. */
  extra?: readonly Uint8Array[];
}

export interface PdfOptions {
  paper: Paper;
  title: string;
  fonts: PdfFonts;
}

export interface PdfReport {
  bytes: Uint8Array;
  /** Sentences to show the user: what could not be printed as given. The report prints them too. */
  notes: string[];
}
