/** The version of kit. */
export const version: string = '0.1.0';
