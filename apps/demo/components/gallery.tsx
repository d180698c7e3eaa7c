'use client';

import { Link } from 'ftlkit/next/navigation';
import { Ftl, useFtl } from 'ftlkit/react';
import { useState } from 'react';
import { Photo, type Scene } from './photo';

interface Shot extends Scene {
  id: 'photo-peaks' | 'photo-dunes' | 'photo-coast';
  taken: Date;
  likes: number;
}

const SHOTS: Shot[] = [
  {
    id: 'photo-peaks',
    taken: new Date('2026-02-14'),
    likes: 12408,
    colors: ['#5b6fb5', '#ffc9a8', '#fff3d6', '#8d86b8', '#565a94', '#2b3162'],
    sun: [205, 82],
    ridges: [
      'M0 120L48 72L82 104L128 48L186 116L232 88L300 126',
      'M0 148L62 104L116 146L176 108L244 150L300 118',
      'M0 160L40 144L110 174L200 146L300 176',
    ],
  },
  {
    id: 'photo-dunes',
    taken: new Date('2026-05-03'),
    likes: 22,
    colors: ['#ee7b52', '#ffe0a3', '#fffbe8', '#eba55f', '#cf7439', '#963f21'],
    sun: [88, 70],
    ridges: [
      'M0 122Q70 92 150 116T300 100',
      'M0 136Q90 162 180 128T300 138',
      'M0 164Q60 138 150 166T300 160',
    ],
  },
  {
    id: 'photo-coast',
    taken: new Date('2026-08-21'),
    likes: 1,
    colors: ['#0d1f3f', '#2f7f96', '#eef6ee', '#1f6682', '#14465f', '#0a2435'],
    sun: [218, 52],
    ridges: [
      'M0 124H300',
      'M0 150Q38 140 75 150T150 150T225 150T300 150',
      'M0 92L34 98L58 132L84 144L112 176L300 182',
    ],
  },
];

export function Gallery() {
  const { ftl, locale } = useFtl();
  const [search, setSearch] = useState('');
  const fold = (text: string): string => text.toLocaleLowerCase(locale);
  const shown = SHOTS.filter(({ id }) => fold(ftl(id)).includes(fold(search)));
  return (
    <>
      <input
        type="search"
        {...ftl.attrs('gallery-search')}
        onChange={(event) => setSearch(event.target.value)}
      />
      <div className="photos">
        {shown.map(({ id, taken, likes, ...scene }) => (
          <figure key={id}>
            <Photo name={id} scene={scene} />
            <figcaption>
              <strong>{ftl(id)}</strong>
              <small>{ftl('photo-details', { taken, likes })}</small>
            </figcaption>
          </figure>
        ))}
      </div>
      <p>
        <Ftl id="gallery-invite" elems={{ invite: <Link href="/invite" /> }} />
      </p>
    </>
  );
}
