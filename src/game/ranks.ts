/** Ranks the top of a board, sorted by falling points. Ties share a rank: 1, 1, 3. */
export function withRanks<Row extends { points: number }>(rows: readonly Row[]): (Row & { rank: number })[] {
  let rank = 0;
  return rows.map((row, index) => {
    if (row.points !== rows[index - 1]?.points) rank = index + 1;
    return { ...row, rank };
  });
}
