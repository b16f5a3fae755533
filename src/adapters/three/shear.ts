import { degToRad } from '../../math/number.js';

/** The parts of a transform that three.js lacks, in the order they are stored. */
export const SHEAR_NAMES = [
  'skewX',
  'skewY',
  'skewZ',
  'transformOriginX',
  'transformOriginY',
  'transformOriginZ',
] as const;

/** Skews a column-major matrix as CSS does, then moves its pivot. The six values start at `parts[at]`. */
export function applyShear(matrix: number[], parts: ArrayLike<number>, at: number): void {
  const slopeX = Math.tan(degToRad(parts[at]));
  const slopeY = Math.tan(degToRad(parts[at + 1]));
  const slopeZ = Math.tan(degToRad(parts[at + 2]));
  for (let row = 0; row < 3; row++) {
    const z = matrix[8 + row];
    const y = (matrix[4 + row] += matrix[row] * slopeX);
    const x = (matrix[row] += y * slopeY + z * slopeZ);
    matrix[12 + row] += parts[at + 3 + row] - (x * parts[at + 3] + y * parts[at + 4] + z * parts[at + 5]);
  }
}
