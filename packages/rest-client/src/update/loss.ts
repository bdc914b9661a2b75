/** Stops an update before its PUT. It is told what would be lost. */
export type Refuse = (loss: string) => never;

/** Refuses at the first part of a document that does not come back from being read and written. */
export function refuseDifference(original: readonly string[], rewritten: readonly string[], refuse: Refuse): void {
  const at = [...original, undefined].findIndex((part, index) => part !== rewritten[index]);
  const shown = (part: string | undefined): string => part?.slice(0, 80) ?? 'the end';
  if (at >= 0) refuse(`${shown(original[at])} would be written back as ${shown(rewritten[at])}`);
}
