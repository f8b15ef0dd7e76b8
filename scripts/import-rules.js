// The lint rule that keeps the layers of src/ apart. docs/architecture.md explains them.
import { isBuiltin } from 'node:module';
import path from 'node:path';

const LAYERS = ['core', 'world', 'source', 'content', 'project', 'play', 'studio', 'cli'];
const BROWSER_PACKAGES = /^(react|@xyflow|@tanstack|radix-ui|cmdk|lucide|monaco|zustand|idb)/;
const TEST_CODE = /\.test\.ts$|(^|\/)testing\//;
/** What `questwright/runtime` may reach: the kinds that can be played. Each of these files may in turn import only these. */
const LIGHT_CODE =
  /^(core\/|world\/|content\/(library|board)\.ts|content\/(dialogue|npc|command|event)\/(model\.ts|play\/)|source\/(bundle|zip-entries)\.ts|play\/(runtime\/|(runtime|game|turn|inputs|report)\.ts))/;

/**
 * @param {string} from the importing file, relative to src/
 * @param {string} specifier
 * @returns {string | undefined} the rule that the import breaks
 */
export function brokenRule(from, specifier) {
  const [layer = '', kind] = from.split('/');
  const isTest = TEST_CODE.test(from);
  const isLight = LIGHT_CODE.test(from) && !isTest;

  if (!specifier.startsWith('.')) {
    if (isBuiltin(specifier) && layer !== 'cli' && !isTest) return 'Only cli/ knows Node.';
    if (BROWSER_PACKAGES.test(specifier) && layer !== 'studio') return 'Only studio/ knows React and the DOM.';
    return isLight && specifier !== 'fflate' ? 'What the runtime can reach imports no package but fflate.' : undefined;
  }

  const to = path.posix.join(path.posix.dirname(from), specifier);
  const [toLayer = '', toKind, insideKind] = to.split('/');
  if (TEST_CODE.test(to)) return isTest ? undefined : 'Only tests import test code.';
  if (LAYERS.indexOf(toLayer) > LAYERS.indexOf(layer)) return `${layer}/ may not import ${toLayer}/.`;
  if (layer === 'cli' && toLayer === 'studio') return 'cli/ may not import studio/.';
  if (layer === 'content' && toLayer === 'content' && insideKind && kind !== toKind) return 'No kind imports another.';
  if (isLight && !LIGHT_CODE.test(to))
    return 'The runtime reaches only core/, world/, the zip reader and the models and steps.';
  return undefined;
}

/** @type {import('eslint').Rule.RuleModule} */
export const importRules = {
  create(context) {
    const sourceFolder = path.join(import.meta.dirname, '..', 'src');
    const from = path.relative(sourceFolder, context.filename).split(path.sep).join('/');
    /** @param {{ source?: import('estree').Expression | null }} node */
    function check({ source }) {
      if (source?.type !== 'Literal') return;
      const message = brokenRule(from, String(source.value));
      if (message) context.report({ node: source, message });
    }
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    };
  },
};
