// The XML declaration and the DOCTYPE.
import { charsetCalled, declaredEncoding } from '../../core/charsets.ts';
import { Cursor, withLineFeeds } from './cursor.ts';
import { readAside } from './markup.ts';
import { type Entities, readCharacterReference, readEntityName } from './references.ts';

const SPACE = '[ \\t\\r\\n]';
const setting = (name: string, value: string): string => `${SPACE}+${name}${SPACE}*=${SPACE}*(?:"${value}"|'${value}')`;
const DECLARATION = new RegExp(
  `<\\?xml${setting('version', '1\\.[01]')}(?:${setting('encoding', '[A-Za-z][\\w.-]*')})?` +
    `(?:${setting('standalone', '(?:yes|no)')})?${SPACE}*\\?>`,
  'y',
);
const ONLY_IN_JAVA = /^(cp|ibm|ms|iso-?8859_)-?\d+$/i;

export function skipDeclaration(cursor: Cursor): void {
  cursor.take('\ufeff');
  const start = cursor.at;
  const encoding = declaredEncoding(cursor.match(DECLARATION) ?? '');
  if (encoding && !charsetCalled(encoding) && !ONLY_IN_JAVA.test(encoding))
    throw cursor.fault(`No encoding is called “${encoding}”. Write UTF-8.`, start);
  if (cursor.at > start) return;
  if (cursor.match(/<\?xml(?=[\s?])[^<>\r\n]*>?/y))
    throw cursor.fault('Write the XML declaration as <?xml version="1.0" encoding="UTF-8"?>.', start);
}

export function readDoctype(cursor: Cursor, entities: Entities): void {
  const start = cursor.at;
  cursor.take('<!DOCTYPE');
  if (!cursor.skipSpace() || !cursor.name())
    throw cursor.fault('The DOCTYPE needs a space and then the name of the root element.', start);
  cursor.skipSpace();
  if (skipExternalId(cursor))
    throw cursor.fault('This DOCTYPE names another file, and those are never loaded. Remove it.', start);
  if (cursor.take('[')) {
    readDeclarations(cursor, entities);
    if (!cursor.take(']')) throw cursor.fault('The DOCTYPE is never closed. End it with ]>.', start, start + 9);
    cursor.skipSpace();
  }
  if (!cursor.take('>')) throw cursor.fault('End the DOCTYPE with > here.');
}

function skipExternalId(cursor: Cursor): boolean {
  const keyword = cursor.match(/SYSTEM|PUBLIC/y);
  if (!keyword) return false;
  for (let literals = keyword === 'PUBLIC' ? 2 : 1; literals > 0; literals--) {
    if (!cursor.skipSpace()) throw cursor.fault(`${keyword} needs a space and then an address in quotes.`);
    cursor.quoted('address');
  }
  return true;
}

function readDeclarations(cursor: Cursor, entities: Entities): void {
  for (cursor.skipSpace(); !cursor.done && !cursor.sees(']'); cursor.skipSpace()) {
    const start = cursor.at;
    if (cursor.sees('%')) {
      const name = `%${readEntityName(cursor)}`;
      if (entities.has(name)) entities.expand(name, cursor.spanFrom(start), (text) => readDeclarations(text, entities));
    } else if (cursor.match(/<!ENTITY[ \t\r\n]+/y)) readEntity(cursor, entities);
    else if (cursor.match(/<!(?:ELEMENT|ATTLIST|NOTATION)[ \t\r\n]/y)) skipRule(cursor);
    else if (!readAside(cursor))
      throw cursor.fault('A DOCTYPE holds only declarations, such as <!ENTITY name "text">. End it with ]>.');
  }
}

/** These say what is valid, which Java does not check unless it is asked to. */
function skipRule(cursor: Cursor): void {
  for (cursor.match(/[^<>"']*/y); !cursor.take('>'); cursor.match(/[^<>"']*/y)) {
    if (cursor.done || cursor.sees('<')) throw cursor.fault('End the declaration before this with >.');
    cursor.quoted('value');
  }
}

function readEntity(cursor: Cursor, entities: Entities): void {
  const start = cursor.at;
  const prefix = cursor.match(/%[ \t\r\n]+/y) ? '%' : '';
  const name = cursor.name();
  if (!name || !cursor.skipSpace()) throw cursor.fault('Declare an entity as <!ENTITY name "text">.', start);
  if (skipExternalId(cursor)) {
    cursor.match(/[ \t\r\n]+NDATA[ \t\r\n]+[^\s>]+/y);
    entities.declare(prefix + name, undefined);
  } else {
    const written = withLineFeeds(cursor.quoted('entity’s text'));
    entities.declare(prefix + name, entityText(new Cursor(written, cursor.spanFrom(start))));
  }
  cursor.skipSpace();
  if (!cursor.take('>')) throw cursor.fault(`End the declaration of “${name}” with >.`, start);
}

/** Character references are worked out where an entity is declared, and other entities where it is used. */
function entityText(written: Cursor): string {
  let text = '';
  while (!written.done) {
    if (written.sees('%')) throw written.fault('An entity’s text cannot hold %. Write it as &#37;.');
    text += written.match(/[^&%]+/y) ?? readCharacterReference(written) ?? `&${readEntityName(written)};`;
  }
  return text;
}
