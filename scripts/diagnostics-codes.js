// Reads the calls of `defineCodes`. A code's meaning is the doc comment on its key, which costs the bundle nothing.
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { ROOT } from './programs.js';

/** @typedef {{ family: string, name: string, severity: string, meaning: string, place: string }} Code */

const SOURCE = /(?<!\.test)\.tsx?$/;

/** @returns {Code[]} */
export function declaredCodes() {
  return readdirSync(path.join(ROOT, 'src'), { recursive: true, encoding: 'utf8' })
    .filter((file) => SOURCE.test(file))
    .map((file) => path.join('src', file))
    .flatMap((file) => codesIn(file, readFileSync(path.join(ROOT, file), 'utf8')));
}

/**
 * @param {string} file
 * @param {string} text
 * @returns {Code[]}
 */
export function codesIn(file, text) {
  if (!text.includes('defineCodes')) return [];
  const nodes = nodesOf(ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true));
  const calls = nodes.filter(ts.isCallExpression).filter(({ expression }) => expression.getText() === 'defineCodes');
  return calls.flatMap((call) => {
    const [family, severities] = call.arguments.map((argument) => valueOf(argument, nodes));
    if (!family || !ts.isStringLiteral(family) || !severities || !ts.isObjectLiteralExpression(severities)) {
      throw new Error(`${placeOf(call)}: Write the family and its codes out, here or as constants of this file.`);
    }
    return severities.properties.map((property) => codeOf(family.text, property));
  });
}

/**
 * @param {string} family
 * @param {ts.ObjectLiteralElementLike} property
 * @returns {Code}
 */
function codeOf(family, property) {
  const place = placeOf(property);
  if (
    !ts.isPropertyAssignment(property) ||
    ts.isComputedPropertyName(property.name) ||
    !ts.isStringLiteral(property.initializer)
  ) {
    throw new Error(`${place}: Write the code's name and severity out.`);
  }
  const name = property.name.text;
  // Taken from the text, as the parser would read `@Command` in a comment as a tag.
  const comment = /\/\*\*(.*)\*\/\s*$/.exec(property.getFullText().slice(0, property.getLeadingTriviaWidth()));
  const meaning = comment?.[1]?.trim();
  if (!meaning) throw new Error(`${place}: ${family}/${name} has no meaning. Put a one-line doc comment above it.`);
  return { family, name, severity: property.initializer.text, meaning, place };
}

/**
 * @param {ts.Expression} expression
 * @param {ts.Node[]} nodes those of its file
 * @returns {ts.Expression} what it stands for, past constants, `as` and `satisfies`
 */
function valueOf(expression, nodes) {
  if (ts.isAsExpression(expression) || ts.isSatisfiesExpression(expression)) {
    return valueOf(expression.expression, nodes);
  }
  const constant = nodes.filter(ts.isVariableDeclaration).find(({ name }) => name.getText() === expression.getText());
  return constant?.initializer ? valueOf(constant.initializer, nodes) : expression;
}

/**
 * @param {ts.Node} node
 * @returns {ts.Node[]}
 */
function nodesOf(node) {
  return [node, ...node.getChildren().flatMap(nodesOf)];
}

/**
 * @param {ts.Node} node
 * @returns {string}
 */
function placeOf(node) {
  const file = node.getSourceFile();
  return `${file.fileName}:${file.getLineAndCharacterOfPosition(node.getStart()).line + 1}`;
}
