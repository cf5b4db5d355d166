/** A cell's source, or the fields of an .ipynb cell. */
export type CellSpec = string | Record<string, unknown>;

/** The text of an .ipynb file whose kernel has this language. */
export function ipynb(cells: CellSpec[], language = 'ordinal'): string {
  const code = { cell_type: 'code', execution_count: null, outputs: [] };
  return JSON.stringify({
    nbformat: 4,
    nbformat_minor: 5,
    metadata: { kernelspec: { name: language, display_name: language, language }, language_info: { name: language } },
    cells: cells
      .map((cell) => (typeof cell === 'string' ? { source: cell } : cell))
      .map((cell, index) => ({ id: `cell-${index}`, metadata: {}, ...(cell.cell_type ? {} : code), ...cell })),
  });
}
