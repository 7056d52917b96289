// Apart from '@/ui', so that only screens with a form load react-hook-form.
export { ConflictDialog } from './ConflictDialog';
export { showFailure, useFieldError, useFocusFirstError } from './errors';
export { inFull, MoneyField, SelectField, TextField } from './fields';
export { mergeThreeWay, pickUnit, type Conflict, type MergeUnit } from './merge';
export { SaveBar } from './SaveBar';
