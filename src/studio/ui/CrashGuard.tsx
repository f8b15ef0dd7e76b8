import { Component, type ReactNode } from 'react';
import { messageOf } from '../../core/diagnostics.ts';
import { notify } from '../store/notices.ts';
import { Button } from './Button.tsx';

interface Props {
  /** Completes "…stopped working". */
  part: string;
  /** The part is tried again when this changes. */
  resetBy?: unknown;
  /** For a part with no place of its own on the page. The fault is then told in a notice. */
  onCrash?: () => void;
  children: ReactNode;
}

/** Keeps a fault in one pane from taking the others, and the unsaved project, with it. */
export class CrashGuard extends Component<Props, { fault?: string }> {
  override state: { fault?: string } = {};

  static getDerivedStateFromError(error: unknown): { fault: string } {
    return { fault: messageOf(error) };
  }

  override componentDidCatch(error: unknown): void {
    if (!this.props.onCrash) return;
    notify(`${this.props.part} stopped working. Your project is unharmed. ${messageOf(error)}`);
    this.props.onCrash();
  }

  override componentDidUpdate({ resetBy }: Props): void {
    if (resetBy !== this.props.resetBy && this.state.fault !== undefined) this.setState({ fault: undefined });
  }

  override render(): ReactNode {
    if (this.state.fault === undefined) return this.props.children;
    if (this.props.onCrash) return null;
    return (
      <div className="empty" role="alert">
        <p>{this.props.part} stopped working. Your project is unharmed.</p>
        <p className="mono">{this.state.fault}</p>
        <Button onClick={() => this.setState({ fault: undefined })}>Try again</Button>
      </div>
    );
  }
}
