import { greedyCover, type CoverSolver } from './art-gallery.ts';

/** Branch-and-bound nodes for one cover. A limit on work, not on time, so that the result repeats. */
const MOST_NODES = 200;

/** The HiGHS solver. It finds `highs.wasm` beside its own script. */
export async function loadSolver(): Promise<CoverSolver> {
  const highs = await (await import('highs')).default();
  return (needs, priceOf) => {
    const candidates = [...new Set(needs.flat())];
    const model = [
      'Minimize',
      ...candidates.map((each) => ` + ${priceOf(each).toFixed(2)} c${each}`),
      'Subject To',
      ...new Set(
        needs.map(
          (need) =>
            ` ${need
              .toSorted((a, b) => a - b)
              .map((each) => `c${each}`)
              .join(' + ')} >= 1`,
        ),
      ),
      'Binary',
      ...candidates.map((each) => ` c${each}`),
      'End',
    ];
    const { Columns } = highs.solve(model.join('\n'), { mip_max_nodes: MOST_NODES, output_flag: false });
    const isChosen = (each: number): boolean => {
      const column = Columns[`c${each}`];
      return 'Primal' in column && column.Primal > 0.5;
    };
    const unmet = needs.filter((need) => !need.some(isChosen));
    return [...candidates.filter(isChosen), ...greedyCover(unmet, priceOf)];
  };
}
