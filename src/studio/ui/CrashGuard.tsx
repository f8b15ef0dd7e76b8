import { Component, type ReactNode } from 'react';
import { messageOf } from '../../core/diagnostics.ts';
import { Button } from './Button.tsx';

interface Props {
  /** Completes "…stopped working". */
  part: string;
  children: ReactNode;
}

/** Keeps a fault in one pane from taking the others, and the unsaved project, with it. */
export class CrashGuard extends Component<Props, { fault?: string }> {
  override state: { fault?: string } = {};

  static getDerivedStateFromError(error: unknown): { fault: string } {
    return { fault: messageOf(error) };
  }

  override render(): ReactNode {
    if (this.state.fault === undefined) return this.props.children;
    return (
      <div className="empty" role="alert">
        <p>{this.props.part} stopped working. Your project is unharmed.</p>
        <p className="mono">{this.state.fault}</p>
        <Button onClick={() => this.setState({ fault: undefined })}>Try again</Button>
      </div>
    );
  }
}
