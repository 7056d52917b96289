import { Badge, Button, Card, Checkbox, Combobox } from '@/ui';
import { TextField } from '@/ui/form';
import type { KnownCustomer } from '@sdk/generated/api';
import { __, sprintf } from '@sdk/i18n';
import { History, UserRoundCheck, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { searchCustomers } from '../api';
import { useDraft } from '../context';
import { NameFields } from './AddressFields';
import { useAutofill } from './useAutofill';

function CustomerOption({ customer }: { customer: KnownCustomer }) {
  return (
    <>
      <span className="min-w-0 flex-1 py-1">
        <span className="block truncate font-medium">{customer.name || customer.email}</span>
        <span className="block truncate text-xs text-muted-foreground">{customer.email}</span>
      </span>
      <Badge tone={customer.id ? 'primary' : 'neutral'}>
        {customer.id ? __('Member', 'woonoow') : __('Guest', 'woonoow')}
      </Badge>
    </>
  );
}

function Fact({ icon: Icon, text, children }: { icon: LucideIcon; text: string; children?: ReactNode }) {
  return (
    <div className="flex min-h-10 flex-wrap items-center gap-x-1 rounded-lg bg-muted py-1 ps-3 pe-1.5">
      <p className="flex min-w-0 flex-1 basis-48 items-center gap-2 py-1 wrap-anywhere">
        <Icon aria-hidden className="size-4 shrink-0 text-muted-foreground" />
        {text}
      </p>
      {children}
    </div>
  );
}

export function CustomerCard() {
  const { form, values } = useDraft();
  const { customer, differs, takeSaved, pick, onEmail } = useAutofill();
  const name = customer && (customer.name || customer.email);
  const isLinked = values.customer_id !== 0;
  const isTheirs = isLinked && customer?.id === values.customer_id;

  const offer = differs && (
    <Button variant="link" size="sm" onClick={takeSaved}>
      {__('Use saved details', 'woonoow')}
    </Button>
  );

  return (
    <Card title={__('Customer', 'woonoow')} className="@container">
      <div className="grid grid-cols-1 gap-3">
        <Combobox
          aria-label={__('Find a customer', 'woonoow')}
          placeholder={__('Search by name, email or phone', 'woonoow')}
          queryKey={['customers', 'known']}
          search={(search, signal) => searchCustomers({ search }, signal)}
          itemKey={({ email }) => email}
          renderItem={(found) => <CustomerOption customer={found} />}
          onSelect={pick}
          emptyText={__('No customer matches. Enter their details below.', 'woonoow')}
        />
        <div className="grid grid-cols-2 gap-3 @xl:grid-cols-6">
          <TextField
            required
            type="email"
            dir="ltr"
            name="billing.email"
            label={__('Email', 'woonoow')}
            onEdit={onEmail}
            className="col-span-2 @xl:col-span-6"
          />
          <NameFields required type="billing" />
        </div>
        <div aria-live="polite" className="grid gap-2 empty:hidden">
          {name && !isTheirs && (
            /* translators: %s: a customer's name. */
            <Fact icon={History} text={sprintf(__('Known customer: %s', 'woonoow'), name)}>
              {offer}
            </Fact>
          )}
          {isLinked && (
            <Fact
              icon={UserRoundCheck}
              text={
                isTheirs && name
                  ? /* translators: %s: a customer's name. */
                    sprintf(__('Linked to the account of %s', 'woonoow'), name)
                  : __('Linked to a member’s account', 'woonoow')
              }
            >
              {isTheirs && offer}
              <Button variant="link" size="sm" onClick={() => form.setValue('customer_id', 0)}>
                {__('Unlink', 'woonoow')}
              </Button>
            </Fact>
          )}
        </div>
        {!isLinked && (
          <Checkbox
            label={__('Register as member', 'woonoow')}
            hint={__(
              'Links the account with this email, or makes one and mails a link to set its password.',
              'woonoow',
            )}
            {...form.register('register_as_member')}
          />
        )}
      </div>
    </Card>
  );
}
