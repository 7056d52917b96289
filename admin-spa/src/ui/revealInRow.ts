/** Scrolls only the row, where `scrollIntoView` would move the page too. */
export function revealInRow(tab: Element | null): void {
  const row = tab?.parentElement;
  if (!tab || !row) return;
  const middle = (element: Element) => element.getBoundingClientRect().left + element.clientWidth / 2;
  requestAnimationFrame(() => row.scrollBy({ left: middle(tab) - middle(row) }));
}
