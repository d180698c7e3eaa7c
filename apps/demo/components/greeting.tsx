import { Ftl } from 'ftlkit/react';

export interface Share {
  userName: string;
  userGender: string;
  photoCount: number;
}

/** The same component runs on the server and in the browser, depending on who imports it. */
export function Greeting({ share }: { share: Share }) {
  return (
    <>
      <p>
        <Ftl id="hello-world" />
      </p>
      <p>
        <Ftl id="hello-user" vars={{ userName: share.userName }} />
      </p>
      <p>
        <Ftl id="shared-photos" vars={share} />
      </p>
    </>
  );
}
