import { Card, Field, Textarea } from '@/ui';
import { useFieldError } from '@/ui/form';
import { __ } from '@sdk/i18n';
import { useController } from 'react-hook-form';
import type { OrderValues } from './model/values';

export function NoteCard() {
  const { field } = useController<OrderValues, 'customer_note'>({ name: 'customer_note' });
  return (
    <Card title={__('Note', 'woonoow')}>
      <Field
        hideLabel
        label={__('Customer note', 'woonoow')}
        hint={__('The customer sees this note with their order.', 'woonoow')}
        error={useFieldError('customer_note')}
      >
        <Textarea dir="auto" {...field} />
      </Field>
    </Card>
  );
}
