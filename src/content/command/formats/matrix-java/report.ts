import { defineCodes } from '../../../../core/diagnostics.ts';

export const report = defineCodes('matrix-java', {
  /** The export's package is no Java package. */
  'bad-setting': 'error',
  /** A condition or action cannot be written for Matrix. */
  unwritable: 'error',
  /** The class is not public, so it fails on every use. The export puts this right. */
  'not-public': 'error',
  /** The class has no public constructor without parameters, so it fails on every use. */
  'no-constructor': 'error',
  /** `run` has no `@Command`, so the server skips the class. The export puts this right. */
  'no-annotation': 'error',
  /** `@Command` is on the class, and belongs on `run`. The export puts this right. */
  'annotation-on-class': 'error',
  /** A name, usage, alias or rights in `@Command` cannot be worked out. */
  'annotation-field': 'error',
  /** The class does not implement `RSCommand`, so the server never finds it. The export puts this right. */
  'not-a-command': 'error',
  /** No class in the file has `run(Player, String[])`, so nothing is imported. */
  'no-command': 'warning',
  /** The class does not fit the form, and is kept as Java. It is exported again, but not played. */
  'kept-as-written': 'warning',
  /** `run` returns `NO_RIGHTS` with no message, so the player sees nothing. */
  'silent-refusal': 'warning',
  /** The class counts in a field, though each use makes a new instance. */
  'forgetful-field': 'warning',
});
