export type Theme = 'light' | 'dark';

const FLOOR = { light: '#fffdf7', dark: '#2f3a49' };
const NOT_COVERED = { light: '#e3c0d6', dark: '#8f5f80' };

/**
 * The plan's colours, from the bottom of the stack to the top. Meanings that meet differ along blue–yellow and in
 * lightness or shape, never along red–green alone. test/shell/palette.test.ts checks that by simulation.
 */
export const INKS = {
  floor: FLOOR,
  shadow: NOT_COVERED,
  seen: FLOOR,
  swept: { light: '#cfe7f9', dark: '#235478' },
  wake: { light: '#ffdf9e', dark: '#8c8650' },
  cleared: { light: '#b5dcf4', dark: '#15557a' },
  watched: { light: '#9cc98f', dark: '#3f7a55' },
  leftOut: NOT_COVERED,
  unseen: { light: '#f4c4cc', dark: '#84485f' },
  selection: { light: '#0b63a8', dark: '#8fd0ff' },
  cellEdge: { light: '#6d8296', dark: '#8ba3b8' },
  drawing: { light: '#38434f', dark: '#b9c6d4' },
  wall: { light: '#1c2733', dark: '#dfe8f2' },
  glass: { light: '#1396ab', dark: '#639897' },
  edit: { light: '#006944', dark: '#80f1b8' },
  unmountable: { light: '#8e1a1a', dark: '#d07e76' },
  door: { light: '#0072b2', dark: '#56b4e9' },
  entrance: { light: '#c25400', dark: '#f0a12e' },
  doubt: { light: '#a23b7d', dark: '#eba3d2' },
  highlight: { light: '#0067d6', dark: '#ffd04d' },
  tree: { light: '#1673c4', dark: '#6dbdf2' },
  call: { light: '#5cc9b0', dark: '#1f9e86' },
  message: { light: '#173f8a', dark: '#f2f6ff' },
  fixedBeam: { light: '#7a3b9c', dark: '#dcaef5' },
  beam: { light: '#d55e00', dark: '#ffd04d' },
  proposed: { light: '#0a58ca', dark: '#7cc4ff' },
  pin: { light: '#232f3d', dark: '#f5f8fc' },
  rim: { light: '#ffffff', dark: '#0e141b' },
  darkDevice: { light: '#5d6b7a', dark: '#93a2b3' },
  fixedDevice: { light: '#7a3b9c', dark: '#dcaef5' },
  stillDevice: { light: '#00573a', dark: '#b4ffd8' },
  device: { light: '#d55e00', dark: '#ffd04d' },
  intruder: { light: '#b0005a', dark: '#dd738e' },
} satisfies Record<string, Record<Theme, string>>;

export type Ink = keyof typeof INKS;
