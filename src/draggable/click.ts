/** Milliseconds in which a click belongs to the drag before. */
const CLICK_WINDOW = 50;

/** Letting go after a drag is no click: not on a link inside, nor on whatever lies under or around the target. */
export function swallowClick(view: Window, release: Event): void {
  const swallow = (click: MouseEvent): void => {
    if (!click.isTrusted || !click.detail || click.timeStamp - release.timeStamp > CLICK_WINDOW) return;
    click.preventDefault();
    click.stopImmediatePropagation();
  };
  view.addEventListener('click', swallow, true);
  setTimeout(() => view.removeEventListener('click', swallow, true), CLICK_WINDOW);
}
