/** One axis, whose true course is kept as straight pieces. Angles are unwrapped. */
export class MockAxis {
  course: { t: number; value: number }[];

  constructor(value) {
    this.course = [{ t: 0, value }];
  }

  at(t) {
    const index = this.course.findLastIndex((point) => point.t <= t);
    const [before, after] = [this.course[index], this.course[index + 1]];
    return after ? before.value + ((after.value - before.value) * (t - before.t)) / (after.t - before.t) : before.value;
  }

  get restsAt() {
    return this.course.at(-1).t;
  }

  /** Drops all that was still to come. */
  halt(t) {
    this.course = [...this.course.filter((point) => point.t < t), { t, value: this.at(t) }];
  }

  /** Goes to each value in turn, slowly over the first and last twentieth of each stretch. */
  go(t, values, { lag, speed }) {
    this.halt(t);
    let [now, from] = [t + lag, this.at(t)];
    this.course.push({ t: now, value: from });
    for (const to of values) {
      const seconds = Math.abs(to - from) / speed;
      for (const [time, share] of [
        [0.15, 0.05],
        [1.05, 0.95],
        [1.2, 1],
      ]) {
        if (seconds > 0) this.course.push({ t: now + time * seconds, value: from + share * (to - from) });
      }
      [now, from] = [now + 1.2 * seconds, to];
    }
  }
}
