'use client';

import { FluentNumber } from 'ftlkit';
import { Ftl, useFormat, useFtl, useNow } from 'ftlkit/react';
import { useState } from 'react';

const CURRENCIES = ['EUR', 'USD', 'JPY'];
const [MINUTE, DAY] = [60_000, 86_400_000];

export function PrintOrder() {
  const { ftl } = useFtl();
  const format = useFormat();
  const now = useNow({ updateInterval: MINUTE });
  const [currency, setCurrency] = useState('EUR');
  const price = new FluentNumber(1234.5, { style: 'currency', currency });
  const photos = [ftl('photo-peaks'), ftl('photo-dunes')].map((title) => (
    <cite key={title}>{title}</cite>
  ));
  return (
    <div className="columns">
      <label>
        {ftl('field-currency')}
        <select
          name="currency"
          value={currency}
          onChange={(event) => setCurrency(event.target.value)}
        >
          {CURRENCIES.map((code) => (
            <option key={code} value={code}>
              {format.displayName(code, { type: 'currency' })}
            </option>
          ))}
        </select>
      </label>
      <div className="result" data-testid="order" aria-live="polite">
        <p>{format.list(photos)}</p>
        <p>
          <Ftl id="order-total" vars={{ price, placed: +now - 3 * MINUTE, now }} />
        </p>
        <p>
          {ftl('order-delivery', {
            days: format.dateTimeRange(+now + 3 * DAY, +now + 5 * DAY, {
              month: 'long',
              day: 'numeric',
            }),
          })}
        </p>
      </div>
    </div>
  );
}
