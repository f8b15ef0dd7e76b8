import { create } from 'zustand';
import type { Diagnostic } from '../../core/diagnostics.ts';

/** Of the last time that all tests ran. */
interface Results {
  failures: Diagnostic[];
  /** Only while the graphs shade what is not covered. Both hold the keys of places. */
  coverage?: { covered: Set<string>; missedRows: Set<string> };
  isShading: boolean;
}

export const useResults = create<Results>(() => ({ failures: [], isShading: false }));

export function toggleShading(): void {
  useResults.setState(({ isShading }) => ({ isShading: !isShading, coverage: undefined }));
}
