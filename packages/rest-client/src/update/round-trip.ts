// Shared by the formats: compares a body with what reading it and writing it again would give.

/** Stops an update before its PUT. `loss` says what the PUT would have lost. */
export type RejectUpdate = (loss: string) => never;

/** Rejects the update at the first part of the body that would not be written back as it was. */
export function assertSameParts(original: readonly string[], rewritten: readonly string[], reject: RejectUpdate): void {
  const at = [...original, undefined].findIndex((part, index) => part !== rewritten[index]);
  const show = (part: string | undefined): string => part?.slice(0, 80) ?? 'the end';
  if (at >= 0) reject(`${show(original[at])} would be written back as ${show(rewritten[at])}`);
}
