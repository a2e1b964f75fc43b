/**
 * Discards an error that is reported elsewhere or does not matter. It also serves as the `error`
 * listener of a connection, whose loss fails the running statement or the next one anyway.
 */
export function ignore(): void {}
