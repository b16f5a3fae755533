/** The length that the browser finds for some path data, up to the first error that it sees there. */
export function measurePath(data: string): number {
  const path = document.createElementNS('http://www.w3.org/2000/svg', 'path');
  path.setAttribute('d', data);
  return path.getTotalLength?.() ?? 0;
}
