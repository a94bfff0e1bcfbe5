import { kindOf, type Node } from "../source/syntax.js";
import type { MutationWords } from "../languages/mutations.js";

/** Gives the texts that may stand in place of a node. */
type Mistake = (node: Node, parent: Node, words: MutationWords) => string[];

const OPERATORS = new Map(
  Object.entries({
    "<": "<=",
    "<=": "<",
    ">": ">=",
    ">=": ">",
    "==": "!=",
    "!=": "==",
    "===": "!==",
    "!==": "===",
    "+": "-",
    "-": "+",
    "*": "+",
    "/": "*",
    "//": "*",
    "%": "*",
    "<<": ">>",
    ">>": "<<",
    "&": "|",
    "|": "&",
    "+=": "-=",
    "-=": "+=",
    "*=": "+=",
    "++": "--",
    "--": "++",
    "..": "..=",
    "..=": "..",
  }),
);
const OPERATION = /binary|comparison|assignment|update|^(inc|dec)_statement|range_expression/;
const NUMBER = /^(number|integer|(int|integer|number|decimal_integer)_literal)$/;
const SIMPLE_STATEMENT =
  /^(expression|assignment|inc|dec|send|defer|delete|break|continue|raise|throw)_statement$/;
/** Grammars that wrap these in an expression statement: a text that documents, and a whole block. */
const NO_ACTION = /^(string|(if|for|while|loop|match)_expression)$/;

const operator: Mistake = (node, parent) => {
  const other = OPERATORS.get(kindOf(node));
  return other && OPERATION.test(kindOf(parent)) ? [other] : [];
};

const offByOne: Mistake = (node) => {
  const digits = NUMBER.test(kindOf(node)) && /^(\d[\d_]*)(n|[iu]\w+)?$/.exec(node.text());
  if (!digits) return [];
  const [, written = "", suffix = ""] = digits;
  const value = BigInt(written.replaceAll("_", ""));
  return [value + 1n, value - 1n].filter((near) => near >= 0n).map((near) => `${near}${suffix}`);
};

const lookalike: Mistake = (node, _parent, words) => {
  if (!node.isLeaf()) return [];
  const called = (): boolean =>
    node.ancestors().some((call) => call.field("function")?.range().end.index === node.range().end.index);
  const text = node.text();
  if (/^(true|false)$/.test(kindOf(node))) return [text === words.true ? words.false : words.true];
  const pair = words.lookalikes.find((names) => names.includes(text));
  return pair && called() ? pair.filter((name) => name !== text) : [];
};

const droppedSign: Mistake = (node) => {
  if (!/^(unary|not)_/.test(kindOf(node))) return [];
  const [sign, operand] = node.children();
  return operand && ["!", "not", "-"].includes(kindOf(sign)) ? [operand.text()] : [];
};

const halfACondition: Mistake = (node) =>
  ["&&", "||", "??", "and", "or"].includes(kindOf(node.field("operator")))
    ? [node.field("left"), node.field("right")].flatMap((half) => half?.text() ?? [])
    : [];

const fixedCondition: Mistake = (node, parent, words) => {
  if (!/^(el)?if_/.test(kindOf(parent))) return [];
  const condition = kindOf(parent) === "if_clause" ? parent.child(1) : parent.field("condition");
  if (condition?.id() !== node.id()) return [];
  const bracketed = /^(parenthesized_expression|condition_clause)$/.test(kindOf(node));
  return [words.true, words.false].map((word) => (bracketed ? `(${word})` : word));
};

const oneBranch: Mistake = (node) => {
  if (!/^(conditional|ternary)_(expression|type)$/.test(kindOf(node))) return [];
  const parts = node.children().filter((part) => part.isNamed() && kindOf(part) !== "comment");
  return [node.field("consequence") ?? parts[0], parts.at(-1)].flatMap((branch) => branch?.text() ?? []);
};

const droppedStatement: Mistake = (node, _parent, words) =>
  SIMPLE_STATEMENT.test(kindOf(node)) && !NO_ACTION.test(kindOf(node.child(0))) ? [words.nothing] : [];

export const MISTAKES: Mistake[] = [
  operator,
  offByOne,
  lookalike,
  droppedSign,
  halfACondition,
  fixedCondition,
  oneBranch,
  droppedStatement,
];
