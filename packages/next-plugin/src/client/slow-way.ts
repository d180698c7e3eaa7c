/** In development, says when a message was missing from its route's slice and came in another way, and why. */

export const gaps: { latest?: string } = {};

const noted = new Set<string>();

export function noteSlowWay(id: string, way: string): void {
  if (noted.has(id)) return;
  noted.add(id);
  const guess = gaps.latest ? ` Its id may be the one at ${gaps.latest}.` : '';
  console.info(
    `ftlkit: "${id}" came ${way}, because no code of this route spells it out.${guess} To send it up front, add it to client.include.`,
  );
}
