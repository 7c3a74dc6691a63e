import type { Expression } from '../expressions/syntax.js';

/** A copy of an expression with the outermost nodes for which `replacement` gives something replaced. */
export function replaceNodes(node: Expression, replacement: (node: Expression) => Expression | undefined): Expression {
  const inner = (child: Expression): Expression => replaceNodes(child, replacement);
  const replaced = replacement(node);
  if (replaced) return replaced;
  switch (node.kind) {
    case 'unary':
      return { ...node, operand: inner(node.operand) };
    case 'binary':
      return { ...node, left: inner(node.left), right: inner(node.right) };
    case 'call':
      return { ...node, args: node.args.map(inner) };
    case 'conditional':
      return { ...node, test: inner(node.test), then: inner(node.then), otherwise: inner(node.otherwise) };
    default:
      return node;
  }
}
