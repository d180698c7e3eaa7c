import type { Node } from 'oxc-parser';

export interface Count {
  node: Node;
  /** Whether the condition holds for 1, so that its first branch is the singular. */
  isOneFirst: boolean;
  /** True for `n > 1`, which gives 0 the singular too. */
  isZeroSingular: boolean;
}

/** Reads a condition such as `n === 1` or `n > 1`, which chooses between a singular and a plural. */
export function countOf(test: Node): Count | undefined {
  if (test.type !== 'BinaryExpression' || test.right.type !== 'Literal' || test.right.value !== 1)
    return undefined;
  const { left, operator } = test;
  if (!/^([!=]==?|>|<=)$/.test(operator)) return undefined;
  return {
    node: left,
    isOneFirst: /^(=|<)/.test(operator),
    isZeroSingular: /^[<>]/.test(operator),
  };
}
