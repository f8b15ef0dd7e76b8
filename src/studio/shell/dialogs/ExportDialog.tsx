import { Download, FileCode } from 'lucide-react';
import { type ReactElement, useMemo, useState } from 'react';
import { isError } from '../../../core/diagnostics.ts';
import type { Id } from '../../../core/ids.ts';
import { counted } from '../../../core/names.ts';
import {
  BUNDLE_FORMAT,
  candidatesFor,
  findFormat,
  type Format,
  FORMATS,
  settingsFor,
  usualChoice,
  usualFormat,
} from '../../../project/export.ts';
import { CodeView } from '../../code/CodeView.tsx';
import { useExport } from '../../code/useExport.ts';
import { baseName, downloadFile, downloadZip } from '../../files/download.ts';
import { rememberExport } from '../../store/documents.ts';
import { edit, openDocumentOf, useStudio } from '../../store/studio.ts';
import { Button } from '../../ui/Button.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { Checkbox, Field, Select, TextInput } from '../../ui/fields.tsx';
import { ProblemList } from '../BottomPane.tsx';
import { BundleEngines } from './BundleEngines.tsx';

function formatOfOpenDocument(): Format {
  const open = openDocumentOf(useStudio.getState());
  return (open && usualFormat(open)) ?? (FORMATS[0] as Format);
}

function isNamedAfterOpenDocument({ path }: { path: string }): boolean {
  const letters = (name: string): string => name.toLowerCase().replace(/[^a-z\d]/g, '');
  return letters(baseName(path)).startsWith(letters(openDocumentOf(useStudio.getState())?.name ?? ''));
}

export function ExportDialog(): ReactElement {
  const project = useStudio((studio) => studio.project);
  const [format, setFormat] = useState(formatOfOpenDocument);
  const [ticked, setTicked] = useState<Id[]>();
  const [path, setPath] = useState<string>();
  const documents = useMemo(
    () =>
      ticked ? candidatesFor(project, format).filter(({ id }) => ticked.includes(id)) : usualChoice(project, format),
    [project, format, ticked],
  );
  const { result, isCurrent } = useExport(format, documents);
  const { files = [], diagnostics = [], blocked = false } = result ?? {};
  const isBundle = format === BUNDLE_FORMAT;
  const isShownFirst = isBundle ? (each: { path: string }) => each.path === 'INSTALL.md' : isNamedAfterOpenDocument;
  const file = files.find((candidate) => candidate.path === path) ?? files.find(isShownFirst) ?? files[0];
  const errors = diagnostics.filter(isError);
  const ids = documents.map(({ id }) => id);
  const { exporter } = format;

  const chooseFormat = (id: string): void => {
    setFormat(findFormat(id) ?? format);
    setTicked(undefined);
  };
  const finish = (download: () => void): void => {
    download();
    if (!format.isPicture) rememberExport(documents);
  };
  const footer = (
    <>
      {!isCurrent && <progress aria-label="Making the files" />}
      <span className={`grow ${blocked ? 'error' : 'muted'}`}>
        {result &&
          (blocked
            ? `${counted(errors.length, 'error')} would break this export on the server.`
            : `${counted(files.length, 'file')}, with no errors.`)}
      </span>
      {file && !blocked && !isBundle && (
        <Button disabled={!isCurrent} onClick={() => finish(() => downloadFile(file))}>
          Download {baseName(file.path)}
        </Button>
      )}
      <Button
        icon={Download}
        look={blocked ? 'danger' : 'primary'}
        disabled={!isCurrent || !file}
        onClick={() => finish(() => downloadZip(exporter.id, files))}
      >
        {blocked ? 'Download anyway' : isBundle ? 'Download bundle' : 'Download all'}
      </Button>
    </>
  );

  return (
    <Dialog title="Export" size="large" footer={footer}>
      <div className="export">
        <div className="export-choices">
          <Field label="Format">
            <Select
              label="Format"
              value={exporter.id}
              options={FORMATS.map((each) => [each.exporter.id, each.exporter.label] as const)}
              onChange={chooseFormat}
            />
            <p className="hint">{exporter.summary}</p>
          </Field>
          <Settings exporter={exporter} />
          {isBundle ? (
            <BundleEngines />
          ) : (
            <Field label={format.kinds.map(({ heading }) => heading).join(' and ')}>
              {candidatesFor(project, format).map(({ id, name }) => (
                <Checkbox
                  key={id}
                  checked={ids.includes(id)}
                  onChange={(isOn) => setTicked(isOn ? [...ids, id] : ids.filter((other) => other !== id))}
                >
                  {name}
                </Checkbox>
              ))}
            </Field>
          )}
          <Field label="Files">
            <ul aria-label="Files">
              {files.map((each) => (
                <li key={each.path}>
                  <button
                    type="button"
                    className="list-item"
                    aria-current={each === file}
                    title={each.path}
                    onClick={() => setPath(each.path)}
                  >
                    <FileCode aria-hidden />
                    <span className="truncate">{baseName(each.path)}</span>
                  </button>
                </li>
              ))}
            </ul>
          </Field>
        </div>
        <div className="export-code">
          <p className="mono muted truncate">{file?.path}</p>
          <div className="boxed grow">{file && <CodeView file={file} />}</div>
          {diagnostics.length > 0 && (
            <div className="boxed export-problems">
              <ProblemList problems={[...errors, ...diagnostics.filter((diagnostic) => !isError(diagnostic))]} />
            </div>
          )}
        </div>
      </div>
    </Dialog>
  );
}

function Settings({ exporter }: Pick<Format, 'exporter'>): ReactElement[] {
  const values = settingsFor(
    useStudio(({ project }) => project),
    exporter,
  );
  return exporter.settings.map(({ key, label }) => {
    const change = (value: string): void =>
      edit(
        'Edit export settings',
        ({ exportSettings }) => (exportSettings[exporter.id] = { ...exportSettings[exporter.id], [key]: value }),
        `${exporter.id} ${key}`,
      );
    return (
      <Field key={key} label={label}>
        <TextInput label={label} mono value={values[key] ?? ''} onChange={change} />
      </Field>
    );
  });
}
