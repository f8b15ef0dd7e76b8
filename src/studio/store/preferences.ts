import { create } from 'zustand';

/** Web storage can be switched off or full. What is kept in it is never the only copy, so failing is quiet. */
export const remembered = {
  getItem(key: string): string | null {
    try {
      return localStorage.getItem(`questwright.${key}`);
    } catch {
      return null;
    }
  },
  setItem(key: string, value: string): void {
    try {
      localStorage.setItem(`questwright.${key}`, value);
    } catch {
      // The choice then lasts until the page closes.
    }
  },
};

export type Theme = 'light' | 'dark';

const systemIsDark = matchMedia('(prefers-color-scheme: dark)');

function preferredTheme(): Theme {
  const chosen = remembered.getItem('theme');
  if (chosen === 'light' || chosen === 'dark') return chosen;
  return systemIsDark.matches ? 'dark' : 'light';
}

export const useTheme = create<{ theme: Theme }>(() => ({ theme: preferredTheme() }));

function showTheme(theme: Theme): void {
  document.documentElement.dataset.theme = theme;
  useTheme.setState({ theme });
}

export function toggleTheme(): void {
  const theme = useTheme.getState().theme === 'dark' ? 'light' : 'dark';
  remembered.setItem('theme', theme);
  showTheme(theme);
}

showTheme(preferredTheme());
systemIsDark.addEventListener('change', () => showTheme(preferredTheme()));
