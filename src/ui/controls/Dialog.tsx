import { X } from 'lucide-react';
import {
  useEffect,
  useId,
  useRef,
  type CSSProperties,
  type ReactElement,
  type ReactNode,
} from 'react';
import { IconButton } from './IconButton';

interface Props {
  readonly title: string;
  readonly width?: number;
  readonly onClose: () => void;
  readonly children: ReactNode;
}

/** A modal dialog, open for as long as it is rendered. */
export function Dialog({ title, width = 560, onClose, children }: Props): ReactElement {
  const dialog = useRef<HTMLDialogElement>(null);
  const heading = useId();
  // A drag from inside that ends on the backdrop counts as a click on it too.
  const isBackdropPressed = useRef(false);

  useEffect(() => {
    const opener = document.activeElement as HTMLElement | null;
    if (!dialog.current?.open) dialog.current?.showModal();
    return () => opener?.focus();
  }, []);

  return (
    <dialog
      className="dialog"
      ref={dialog}
      aria-labelledby={heading}
      style={{ '--dialog-width': `${width}px` } as CSSProperties}
      onClose={onClose}
      onPointerDown={({ target }) => (isBackdropPressed.current = target === dialog.current)}
      onClick={({ target }) => target === dialog.current && isBackdropPressed.current && onClose()}
    >
      <div className="stack">
        <div className="row">
          <h2 id={heading}>{title}</h2>
          <IconButton icon={X} label="Close" onClick={onClose} />
        </div>
        {children}
      </div>
    </dialog>
  );
}
