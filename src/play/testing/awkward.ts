import { FORMATS } from '../../project/export.ts';
import { emptyProject, withDocument } from '../../project/project.ts';

const TEXTS = ['text', 'title', 'reply', 'comment', 'description', 'usage', 'refusal', 'sample'];
const NAMES = ['name', 'word', 'aliases', 'triggers', 'label', 'zone', 'sprite', 'event', 'path', 'engineName'];
const CODE = ['action', 'actions', 'condition', 'value'];

function mapStrings(value, change, key = '') {
  if (typeof value === 'string') return change(value, key);
  // A hook file is its XML, which is exported as it stands.
  if (value?.kind === 'hooks') return { ...value, name: change(value.name, 'name') };
  if (Array.isArray(value)) return value.map((each) => mapStrings(each, change, key));
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([name, each]) => [name, mapStrings(each, change, name)]));
}

/** The project with the text in every field that holds prose, and in every message of an action. */
export function withTexts(project, text) {
  const inCode = (code) => code.replace(/(?<=^(message|say)\()"[^"]*"/, () => JSON.stringify(text));
  return mapStrings(project, (old, key) => (TEXTS.includes(key) ? text : CODE.includes(key) ? inCode(old) : old));
}

/** The project with one name for itself, for all its parts, in every string of an action, and for every setting. */
export function withNames(project, name) {
  const inCode = (code) => code.replace(/"[^"]*"/g, () => JSON.stringify(name));
  const change = (old, key) => (NAMES.includes(key) ? name : CODE.includes(key) ? inCode(old) : old);
  const { documents, ...shared } = mapStrings(project, change);
  const exportSettings = Object.fromEntries(
    FORMATS.map(({ exporter }) => [exporter.id, Object.fromEntries(exporter.settings.map(({ key }) => [key, name]))]),
  );
  const variables = project.variables.concat(/^[a-z_]+$/i.test(name) ? [{ name, type: 'text', initial: name }] : []);
  return Object.values(documents).reduce(withDocument, { ...emptyProject(''), ...shared, variables, exportSettings });
}
