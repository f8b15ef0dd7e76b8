import { shortened } from '../../../../core/names.ts';
import type { Code, CustomSource } from '../table.ts';

/** The source of custom code, if a file in this language can hold it. */
export function writableSource({ source }: Code, language: CustomSource['language']): string | undefined {
  return source?.language === language && source.standsAlone && source.text.trim() ? source.text : undefined;
}

export function customName({ args: [className], source }: Code): string {
  return shortened((typeof className === 'string' && className) || source?.text || 'with no name', 60);
}
