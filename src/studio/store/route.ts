import type { Document } from '../../content/library.ts';
import { kindOf } from '../../project/kinds.ts';
import { notify } from './notices.ts';
import { openDocument, openDocumentOf, useStudio } from './studio.ts';

export function addressOf(document: Document): string {
  return `#/${kindOf(document).folder}/${encodeURIComponent(document.slug)}`;
}

/** Keeps the address and the open document in step, so that links and the Back button work. */
export function followAddress(): void {
  openAddressed();
  showAddress('replaceState');
  addEventListener('hashchange', () => {
    openAddressed();
    showAddress('replaceState');
  });
  useStudio.subscribe((now, before) => showAddress(now.openId === before.openId ? 'replaceState' : 'pushState'));
}

function openAddressed(): void {
  if (location.hash.length <= 2) return;
  const { project } = useStudio.getState();
  const address = readable(location.hash);
  const wanted = Object.values(project.documents).find(
    (document) => readable(addressOf(document)).toLowerCase() === address.toLowerCase(),
  );
  if (wanted) openDocument(wanted.id);
  else notify(`${project.name} has no document at ${address.slice(1)}.`);
}

function readable(address: string): string {
  try {
    return decodeURIComponent(address).normalize();
  } catch {
    // A % that starts no escape stands for itself.
    return address;
  }
}

function showAddress(how: 'pushState' | 'replaceState'): void {
  const studio = useStudio.getState();
  const open = openDocumentOf(studio);
  const address = open ? addressOf(open) : '#/';
  if (address !== location.hash) history[how](null, '', address);
  const title = [open?.name, studio.project.name, 'Questwright'].filter(Boolean).join(' · ');
  if (title !== document.title) document.title = title;
}
