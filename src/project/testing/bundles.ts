import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { sha256 } from '../../core/sha256.ts';
import { zip } from '../archive.ts';
import { BUNDLE_FORMAT, exportProject } from '../export.ts';

export const bundleOf = async (project) => zip((await exportProject(project, BUNDLE_FORMAT)).files);

const FERRYMAN = 'content/dialogues/ferryman.json';

const repacked = (change) => (bytes) => {
  const files = unzipSync(bytes);
  change(files);
  return zipSync(files);
};

function editJson(files, name, change) {
  const json = JSON.parse(strFromU8(files[name]));
  change(json);
  files[name] = strToU8(JSON.stringify(json));
}

/** Each with a function that does it to a bundle of the sample, and the reason that must be given. */
export const DAMAGES = [
  ['a zip cut short', (bytes) => bytes.slice(0, 2000), /cut short/],
  ['a missing manifest', repacked((files) => delete files['manifest.json']), /manifest.json is missing/],
  ['a missing file', repacked((files) => delete files[FERRYMAN]), /ferryman.json is missing/],
  ['an unlisted file', repacked((files) => (files['content/npcs/x.json'] = files[FERRYMAN])), /not in the manifest/],
  ['an altered file', repacked((files) => (files['INSTALL.md'] = strToU8('x'))), /INSTALL.md was altered/],
  ['a newer format', repacked((files) => editJson(files, 'manifest.json', (json) => json.format++)), /format 2.*newer/],
  [
    'content of the wrong shape',
    repacked((files) => {
      editJson(files, FERRYMAN, (json) => (json.cards[0].statements = 5));
      editJson(files, 'manifest.json', (json) => (json.files[FERRYMAN] = sha256(files[FERRYMAN])));
    }),
    /cards\.0\.statements/,
  ],
];
