// The ways in for a user's files: chosen, dropped, pasted, or changed in place.
import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { InputError } from '../../index.js';
import type { GivenFile } from '../state/opening.js';
import type { Session } from '../state/session.js';

/** A longer text, in bytes, makes a text field sluggish. */
const LONGEST_TEXT = 200_000;

async function read(file: File): Promise<GivenFile> {
  const buffer = await file.arrayBuffer().catch(() => {
    throw new InputError('the browser cannot read it. If it is a folder, give it as a zip file.', { file: file.name });
  });
  return { name: file.name, bytes: new Uint8Array(buffer) };
}

function openFiles(session: Session, files: FileList | null): void {
  if (files?.length) void session.openFiles(Promise.all(Array.from(files, read)));
}

function openAs(session: Session, name: string, text: string): void {
  void session.openFiles(Promise.resolve([{ name, bytes: new TextEncoder().encode(text) }]));
}

export function openText(session: Session, text: string): void {
  let number = 1;
  while (session.state.work.files.has(`pasted-${number}.txt`)) number++;
  if (text.trim()) openAs(session, `pasted-${number}.txt`, text);
}

export function FilePicker({ session }: { session: Session }): JSX.Element {
  return (
    <label class="button">
      Open files
      <input
        type="file"
        multiple
        onChange={({ currentTarget }) => {
          openFiles(session, currentTarget.files);
          // So that the same file, once mended, can be chosen again.
          currentTarget.value = '';
        }}
      />
    </label>
  );
}

interface FileTextProps extends GivenFile {
  readonly session: Session;
  readonly isOpen: boolean;
}

/** A file of plain UTF-8, for the user to see and to mend. The file on disk stays as it is. */
export function FileText({ session, name, bytes, isOpen }: FileTextProps): JSX.Element | null {
  const text = useMemo(() => (bytes.length > LONGEST_TEXT ? undefined : new TextDecoder().decode(bytes)), [bytes]);
  const [draft, setDraft] = useState<{ of: Uint8Array; text: string }>();
  const changed = draft?.of === bytes ? draft.text : undefined;
  if (text === undefined || text.includes('\0') || text.includes('\ufffd')) return null;
  return (
    <details open={isOpen}>
      <summary>Its text</summary>
      <div class="field">
        <textarea
          aria-label={`Text of ${name}`}
          rows={8}
          spellcheck={false}
          value={changed ?? text}
          onInput={({ currentTarget }) => setDraft({ of: bytes, text: currentTarget.value })}
        />
      </div>
      <button type="button" disabled={changed === undefined} onClick={() => openAs(session, name, changed ?? text)}>
        Read the changed text
      </button>
    </details>
  );
}

/** Takes what is dropped or pasted anywhere outside a text field. Returns whether files are held over the page. */
export function useDropAndPaste(session: Session): boolean {
  const [isOver, setOver] = useState(false);
  useEffect(() => {
    const onDrag = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setOver(event.type === 'dragover');
      if (event.type === 'drop') openFiles(session, event.dataTransfer.files);
    };
    const onPaste = ({ target, clipboardData }: ClipboardEvent): void => {
      if (!clipboardData || (target instanceof Element && target.matches('textarea, [type=text], [type=number]')))
        return;
      // A spreadsheet offers its cells as a picture too.
      const text = clipboardData.getData('text/plain');
      if (text.trim().includes('\n') || clipboardData.files.length === 0) openText(session, text);
      else openFiles(session, clipboardData.files);
    };
    const listening = new AbortController();
    for (const type of ['dragover', 'dragleave', 'drop'] as const) addEventListener(type, onDrag, listening);
    document.addEventListener('paste', onPaste, listening);
    return () => listening.abort();
  }, [session]);
  return isOver;
}
