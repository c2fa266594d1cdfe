declare module 'cdt2d' {
  type Pair = readonly [number, number];
  export default function cdt2d(points: readonly Pair[], edges: readonly Pair[]): [number, number, number][];
}
