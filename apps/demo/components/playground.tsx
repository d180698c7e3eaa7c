'use client';

import { useFtl } from 'ftlkit/react';
import { type ReactNode, useState } from 'react';
import { greetOnServer } from './greet-on-server';
import { Greeting, type Share } from './greeting';

const GENDERS = ['female', 'male', 'other'] as const;

/** `children` is the greeting as the server first rendered it. */
export function Playground({ initial, children }: { initial: Share; children: ReactNode }) {
  const { ftl } = useFtl();
  const [share, setShare] = useState(initial);
  const [fromServer, setFromServer] = useState(children);

  function change(part: Partial<Share>): void {
    const next = { ...share, ...part };
    setShare(next);
    // Next runs Server Actions in order, so the last answer is for the last change.
    void greetOnServer(next).then(setFromServer);
  }

  return (
    <>
      <div className="columns">
        <label>
          {ftl('field-name')}
          <input
            name="userName"
            defaultValue={initial.userName}
            onChange={(event) => change({ userName: event.target.value })}
          />
        </label>
        <label>
          {ftl('field-gender')}
          <select
            name="userGender"
            defaultValue={initial.userGender}
            onChange={(event) => change({ userGender: event.target.value })}
          >
            {GENDERS.map((gender) => (
              <option key={gender} value={gender}>
                {ftl(`gender-${gender}`)}
              </option>
            ))}
          </select>
        </label>
        <label>
          {ftl('field-count')}
          <input
            name="photoCount"
            type="number"
            min={0}
            defaultValue={initial.photoCount}
            onChange={(event) => change({ photoCount: event.target.valueAsNumber || 0 })}
          />
        </label>
      </div>
      <div className="columns">
        <div className="result" data-testid="client" aria-live="polite">
          <h3>{ftl('side-client')}</h3>
          <Greeting share={share} />
        </div>
        <div className="result" data-testid="server">
          <h3>{ftl('side-server')}</h3>
          {fromServer}
        </div>
      </div>
    </>
  );
}
