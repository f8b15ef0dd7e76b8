import { unreadable } from '../../core/diagnostics.ts';
import { LIMITS } from '../../core/limits.ts';
import type { SyntaxNode } from '../tree-sitter.ts';
import { commentText, readNumber, readStringPieces } from './literals.ts';
import type { Argument, KotlinFile, Node, Parameter, Shape, SourceFile } from './tree.ts';

const HEADERS = ['package_header', 'import', 'file_annotation', 'shebang'];
const CONSTANTS = new Map([
  ['true', true],
  ['false', false],
  ['null', null],
]);

const isComment = ({ type }: SyntaxNode): boolean => type.endsWith('_comment');
const partsOf = (node?: SyntaxNode): SyntaxNode[] => node?.children.filter((child) => !isComment(child)) ?? [];
const named = (node?: SyntaxNode): SyntaxNode[] => partsOf(node).filter((child) => child.isNamed);

/** Follows the first child of each type in turn. */
function find(node: SyntaxNode | undefined, ...types: string[]): SyntaxNode | undefined {
  return types.reduce((parent, type) => parent?.children.find((child) => child.type === type), node);
}

function after(node: SyntaxNode | undefined, type: string): SyntaxNode | undefined {
  const parts = partsOf(node);
  const next = parts.find((_, index) => parts[index - 1]?.type === type);
  return next?.isNamed ? next : undefined;
}

/** Turns tree-sitter's tree, which has no errors, into ours. */
export function convertFile(root: SyntaxNode, source: SourceFile): KotlinFile {
  const converter = new Converter(source);
  const imports = root.children.filter(({ type }) => type === 'import');
  return {
    source,
    imports: imports.map((node) => converter.text(node).replace(/^import\s+|[\s;]+$/g, '')),
    declarations: converter.list(root).filter((node) => node.kind !== 'other' || !HEADERS.includes(node.type)),
  };
}

class Converter {
  private readonly file: SourceFile;
  private depth = 0;

  constructor(file: SourceFile) {
    this.file = file;
  }

  text(node: SyntaxNode | undefined): string {
    return node ? this.file.text.slice(node.start, node.end) : '';
  }

  /** Statements or declarations, each with the comments that belong to it. */
  list(parent: SyntaxNode | undefined): Node[] {
    const nodes: Node[] = [];
    let comments: string[] = [];
    for (const child of parent?.children ?? []) {
      const previous = nodes.at(-1);
      if (isComment(child)) {
        const text = commentText(this.text(child));
        const isBeside = previous && this.file.lineOf(previous.end) === this.file.lineOf(child.start);
        if (isBeside) previous.comment = previous.comment ? `${previous.comment}\n${text}` : text;
        else comments.push(text);
      } else if (child.isNamed && child.type !== 'lambda_parameters') {
        nodes.push({ ...this.node(child), ...(comments.length > 0 && { comment: comments.join('\n') }) });
        comments = [];
      }
    }
    return nodes;
  }

  private node(syntax: SyntaxNode): Node {
    if (++this.depth > LIMITS.nesting)
      this.refuse(`This is nested deeper than the limit of ${LIMITS.nesting}.`, syntax.start);
    const { start, end } = syntax;
    const shape = this.shape(syntax) ?? { kind: 'other', type: syntax.type, children: this.list(syntax) };
    this.depth--;
    return { ...shape, file: this.file, start, end };
  }

  private optional(syntax: SyntaxNode | undefined): Node | undefined {
    return syntax && this.node(syntax);
  }

  private shape(syntax: SyntaxNode): Shape | undefined {
    const [first, second, third] = partsOf(syntax);
    switch (syntax.type) {
      case 'identifier': {
        const value = CONSTANTS.get(this.text(syntax));
        return value === undefined ? { kind: 'name', name: this.name(syntax) } : { kind: 'literal', value };
      }
      case 'number_literal':
      case 'float_literal':
        return readNumber(this.text(syntax), syntax.type === 'float_literal');
      case 'character_literal':
      case 'string_literal':
      case 'multiline_string_literal':
        return this.string(syntax);
      case 'parenthesized_expression':
        return second && { kind: 'group', inner: this.node(second) };
      case 'unary_expression':
        return first?.isNamed
          ? undefined
          : second && { kind: 'prefix', operator: this.text(first), operand: this.node(second) };
      case 'binary_expression':
      case 'assignment': {
        const kind = syntax.type === 'assignment' ? 'assign' : 'binary';
        return first && third && { kind, operator: this.text(second), left: this.node(first), right: this.node(third) };
      }
      case 'navigation_expression':
        if (!first || second?.type !== '.') return undefined;
        if (first.type === 'this_expression') return { kind: 'name', name: this.name(third) };
        return this.postfix(this.node(first), syntax, (target) => ({ kind: 'member', target, name: this.name(third) }));
      case 'call_expression':
        return first && this.postfix(this.node(first), syntax, (callee) => this.call(callee, syntax));
      case 'block':
      case 'lambda_literal':
        return { kind: syntax.type === 'block' ? 'block' : 'lambda', statements: this.list(syntax) };
      case 'if_expression':
        return this.ifChain(syntax);
      case 'when_expression':
        return this.when(syntax);
      case 'return_expression':
        return { kind: 'return', value: this.optional(first?.type === 'return' ? second : third) };
      default:
        return this.declaration(syntax);
    }
  }

  /** The grammar reads `!a.b()` as `(!a).b()`. This puts the prefix back around the whole. */
  private postfix(left: Node, syntax: SyntaxNode, build: (left: Node) => Shape): Shape {
    if (left.kind !== 'prefix') return build(left);
    const span = { file: this.file, start: left.operand.start, end: syntax.end };
    return { ...left, operand: { ...this.postfix(left.operand, syntax, build), ...span } };
  }

  private call(callee: Node, syntax: SyntaxNode): Shape {
    const list = find(syntax, 'value_arguments');
    const lambda = this.optional(find(syntax, 'annotated_lambda', 'lambda_literal'));
    if (!list && callee.kind === 'call' && !callee.lambda) return { ...callee, lambda };
    return { kind: 'call', callee, args: this.arguments(list), lambda };
  }

  private arguments(list: SyntaxNode | undefined): Argument[] {
    return named(list).map((argument) => {
      const [first, equals, value] = partsOf(argument);
      return equals?.type === '=' && value
        ? { name: this.name(first), value: this.node(value) }
        : { value: this.node(first ?? argument) };
    });
  }

  /** Reads the text itself, because the grammar sees neither `$name` nor `\u00e9` in an ordinary string. */
  private string(syntax: SyntaxNode): Shape {
    const isRaw = syntax.type === 'multiline_string_literal';
    const quotes = isRaw ? 3 : 1;
    const parts: (string | Node)[] = [];
    const addText = (from: number, to: number): void => {
      for (const piece of readStringPieces(this.file.text.slice(from, to), isRaw)) {
        if (typeof piece === 'string') parts.push(piece);
        else if ('badEscape' in piece) this.refuse(`Kotlin has no escape ${piece.badEscape}.`, from + piece.offset);
        else {
          const start = from + piece.offset + 1;
          parts.push({ kind: 'name', name: piece.name, file: this.file, start, end: start + piece.name.length });
        }
      }
    };
    let offset = syntax.start + quotes;
    for (const child of syntax.children) {
      const inner = after(child, '${');
      if (!inner) continue;
      addText(offset, child.start);
      parts.push(this.node(inner));
      offset = child.end;
    }
    addText(offset, syntax.end - quotes);
    return { kind: 'string', parts };
  }

  private ifChain(syntax: SyntaxNode): Shape {
    const arms = [];
    let rest: SyntaxNode | undefined = syntax;
    for (; rest?.type === 'if_expression'; rest = after(rest, 'else')) {
      arms.push({ tests: [this.node(after(rest, '(') ?? rest)], body: this.optional(after(rest, ')')) });
    }
    return { kind: 'choice', arms, otherwise: this.optional(rest) };
  }

  private when(syntax: SyntaxNode): Shape | undefined {
    const subject = find(syntax, 'when_subject');
    if (find(subject, 'val')) return undefined;
    const entries = syntax.children.filter(({ type }) => type === 'when_entry');
    const otherwise = entries.find((entry) => find(entry, 'else'));
    const arms = entries
      .filter((entry) => entry !== otherwise)
      .map((entry) => ({
        tests: named(entry)
          .slice(0, -1)
          .map((test) => this.node(test)),
        body: this.optional(after(entry, '->')),
      }));
    return {
      kind: 'choice',
      subject: this.optional(after(subject, '(')),
      arms,
      otherwise: this.optional(after(otherwise, '->')),
    };
  }

  private declaration(syntax: SyntaxNode): Shape | undefined {
    const name = this.name(
      find(syntax.type === 'property_declaration' ? find(syntax, 'variable_declaration') : syntax, 'identifier'),
    );
    switch (syntax.type) {
      case 'property_declaration':
        return {
          kind: 'property',
          name,
          isMutable: find(syntax, 'var') !== undefined,
          value: this.optional(after(syntax, '=')),
          getter: this.body(find(syntax, 'getter')),
          delegate: this.optional(after(find(syntax, 'property_delegate'), 'by')),
        };
      case 'function_declaration':
        return {
          kind: 'function',
          name,
          parameters: this.parameters(find(syntax, 'function_value_parameters')),
          body: this.body(syntax),
        };
      case 'class_declaration':
      case 'object_declaration':
      case 'companion_object':
        return {
          kind: 'class',
          name: syntax.type === 'companion_object' ? 'Companion' : name,
          modifiers: named(find(syntax, 'modifiers')).map((modifier) => this.text(modifier)),
          parameters: this.parameters(find(syntax, 'primary_constructor', 'class_parameters')),
          parent: this.parent(named(find(syntax, 'delegation_specifiers'))),
          members: this.list(find(syntax, 'class_body')),
        };
      default:
        return undefined;
    }
  }

  private body(owner: SyntaxNode | undefined): Node | undefined {
    return this.optional(named(find(owner, 'function_body'))[0]);
  }

  private parent(specifiers: SyntaxNode[]): { name: string; args: Argument[] } | undefined {
    const parent = specifiers.map((each) => find(each, 'constructor_invocation')).find(Boolean) ?? specifiers[0];
    const name = this.name(named(find(parent, 'user_type')).at(-1));
    return parent && { name, args: this.arguments(find(parent, 'value_arguments')) };
  }

  /** A function's parameter has its modifiers and its default beside it; a class's has them inside. */
  private parameters(list: SyntaxNode | undefined): Parameter[] {
    const parts = partsOf(list);
    return parts.flatMap((part, index) => {
      if (part.type !== 'parameter' && part.type !== 'class_parameter') return [];
      const modifiers = parts[index - 1]?.type === 'parameter_modifiers' ? parts[index - 1] : find(part, 'modifiers');
      return {
        name: this.name(find(part, 'identifier')),
        type: this.text(after(part, ':')),
        isVararg: this.text(modifiers).includes('vararg'),
        fallback: this.optional(parts[index + 1]?.type === '=' ? parts[index + 2] : after(part, '=')),
      };
    });
  }

  private name(identifier: SyntaxNode | undefined): string {
    return this.text(identifier).replaceAll('`', '');
  }

  private refuse(message: string, offset: number): never {
    throw unreadable(message, this.file.path, this.file.lineOf(offset));
  }
}
