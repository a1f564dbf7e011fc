// Shows the runtime the operands of any arithmetic that may be on BigInts. The operator stays where
// it is, so the engine still specializes it.
import type { Node } from '@babel/types';
import type { Operation } from '../runtime/bigint';
import type { Editor, Scope } from './editor';
import { keyOf } from './names';
import { unwrap } from './parse';

const OPERATIONS: Record<string, Operation | undefined> = {
  '+': 'add',
  '-': 'add',
  '&': 'add',
  '|': 'add',
  '^': 'add',
  '>>': 'add',
  '*': 'multiply',
  '/': 'divide',
  '%': 'divide',
  '<<': 'shift',
  '**': 'power',
};

/** A BigInt mixes with nothing else, so if one operand is no BigInt, the result is none. */
function mayBeBigInt(wrapped: Node): boolean {
  const node = unwrap(wrapped);
  switch (node.type) {
    case 'NumericLiteral':
    case 'StringLiteral':
    case 'TemplateLiteral':
      return false;
    case 'UnaryExpression':
      return '-~'.includes(node.operator) && mayBeBigInt(node.argument);
    case 'BinaryExpression':
      return node.operator in OPERATIONS && mayBeBigInt(node.right) && mayBeBigInt(node.left);
    case 'MemberExpression':
      return keyOf(node.property, node.computed) !== 'length';
    case 'CallExpression':
      return node.callee.type !== 'MemberExpression' || keyOf(node.callee.object, false) !== 'Math';
    default:
      return true;
  }
}

export function chargeArithmetic(editor: Editor, { probe }: Scope, node: Node): void {
  if (node.type !== 'BinaryExpression' && node.type !== 'AssignmentExpression') return;
  const { left, right, operator } = node;
  const isBinary = node.type === 'BinaryExpression';
  const operation = OPERATIONS[isBinary ? operator : operator.slice(0, -1)];
  if (!operation || !mayBeBigInt(right) || !mayBeBigInt(left)) return;
  const pay = (as: Operation): string => `${probe}.right(${editor.site(node)},'${as}',`;
  if (isBinary) {
    editor.wrap(left, `${probe}.left(`, ')');
    editor.wrap(right, pay(operation), ')');
  } else if (left.type === 'Identifier') {
    editor.wrap(right, `(${probe}.left(${left.name}),${pay(operation)}`, '))');
  } else {
    // A member must not be read twice, so the result stands for it.
    editor.wrap(node, pay(operation === 'multiply' ? operation : 'add'), ')');
    editor.wrap(right, `${probe}.left(`, ')');
  }
}
