import { ChevronDown } from 'lucide-react';
import { type ReactElement, useEffect } from 'react';
import { useOpenEditor } from '../editors/editors.ts';
import { openDocumentOf, useStudio } from '../store/studio.ts';
import { showView, useChosenViews } from '../store/views.ts';
import { Button, OperationButton } from '../ui/Button.tsx';
import { ButtonMenu } from '../ui/Menu.tsx';
import { shownLater } from '../ui/shownLater.tsx';
import { useFittedLabels } from './useFittedLabels.ts';

const NothingOpen = shownLater('NothingOpen');

export function EditorPane(): ReactElement {
  const editor = useOpenEditor();
  const name = useStudio((studio) => openDocumentOf(studio)?.name);
  const chosen = useChosenViews();
  const view = editor?.views.find((each) => each.name === chosen[editor.kind]) ?? editor?.views[0];
  const spotlight = useStudio((studio) => studio.spotlight);
  useEffect(() => {
    if (!editor || !spotlight) return;
    const fitting = editor.views.filter((each) => each.shows?.(spotlight) ?? true).map((each) => each.name);
    const current = useChosenViews.getState()[editor.kind] ?? editor.views[0]?.name ?? '';
    if (fitting[0] && !fitting.includes(current)) showView(editor.kind, fitting[0]);
  }, [editor, spotlight]);
  const toolbar = useFittedLabels(view, name);
  if (!editor || !view) return name === undefined ? <NothingOpen /> : <p className="empty">Loading the editor…</p>;
  return (
    <section className="editor-pane" aria-label="Editor">
      <div className="pane-header editor-toolbar" ref={toolbar}>
        <h2 className="truncate" title={name}>
          {name}
        </h2>
        {editor.views.length > 1 && (
          <div className="segments" role="group" aria-label="View">
            {editor.views.map((each) => (
              <button
                key={each.name}
                type="button"
                aria-pressed={each === view}
                onClick={() => showView(editor.kind, each.name)}
              >
                {each.name}
              </button>
            ))}
          </div>
        )}
        <span className="grow" />
        {view.toolbar.map(([label, operation]) =>
          Array.isArray(operation) ? (
            <ButtonMenu key={label} sections={() => [operation]}>
              <Button>
                {label} <ChevronDown aria-hidden />
              </Button>
            </ButtonMenu>
          ) : (
            <OperationButton key={label} operation={operation}>
              <span className="button-label">{label}</span>
            </OperationButton>
          ),
        )}
      </div>
      <view.Content />
    </section>
  );
}
