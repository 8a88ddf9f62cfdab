// Makes the grid one stop for the Tab key, with the arrow keys moving inside it.

const ROWS_OF_A_PAGE = 10;

type Position = readonly [row: number, column: number];

function destination(event: KeyboardEvent, [row, column]: Position): Position | undefined {
  const isToCorner = event.ctrlKey || event.metaKey;
  const moves: Readonly<Record<string, Position>> = {
    ArrowUp: [row - 1, column],
    ArrowDown: [row + 1, column],
    ArrowLeft: [row, column - 1],
    ArrowRight: [row, column + 1],
    PageUp: [row - ROWS_OF_A_PAGE, column],
    PageDown: [row + ROWS_OF_A_PAGE, column],
    Home: [isToCorner ? 0 : row, 0],
    End: [isToCorner ? Infinity : row, Infinity],
  };
  // With Alt, the arrow keys go through the browser's history.
  return event.altKey ? undefined : moves[event.key];
}

function nearest<Item extends Element>(items: HTMLCollectionOf<Item>, index: number): Item | null {
  return items.item(Math.max(0, Math.min(index, items.length - 1)));
}

export function navigateByKeys(grid: HTMLTableElement): void {
  let stop: HTMLElement | undefined;
  const stopAt = (cell: HTMLTableCellElement): HTMLElement => {
    if (stop) stop.tabIndex = -1;
    stop = cell.querySelector('button') ?? cell;
    stop.tabIndex = 0;
    return stop;
  };
  const cellOf = ({ target }: Event): HTMLTableCellElement | null =>
    target instanceof Element ? target.closest<HTMLTableCellElement>('td, th') : null;

  const first = grid.querySelector<HTMLTableCellElement>('tbody th');
  if (first) stopAt(first);
  grid.addEventListener('focusin', (event) => {
    const cell = cellOf(event);
    if (cell) stopAt(cell);
  });
  grid.addEventListener('keydown', (event) => {
    const cell = cellOf(event);
    const to = cell && destination(event, [cell.closest('tr')?.rowIndex ?? 0, cell.cellIndex]);
    if (!to) return;
    event.preventDefault();
    const row = nearest(grid.rows, to[0]);
    const next = row && nearest(row.cells, to[1]);
    if (!next) return;
    stopAt(next).focus({ preventScroll: true });
    next.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  });
}
