export interface Scene {
  /** The top and the bottom of the sky, the sun, and three ridges from far to near. */
  colors: [string, string, string, string, string, string];
  sun: [x: number, y: number];
  ridges: [string, string, string];
}

/** A drawn landscape, so that the demo ships no image files. */
export function Photo({ name, scene }: { name: string; scene: Scene }) {
  const [top, bottom, sun, ...ground] = scene.colors;
  return (
    <svg viewBox="0 0 300 190" aria-hidden>
      <linearGradient id={name} x2="0" y2="1">
        <stop stopColor={top} />
        <stop offset="0.75" stopColor={bottom} />
      </linearGradient>
      <rect width="300" height="190" fill={`url(#${name})`} />
      <circle cx={scene.sun[0]} cy={scene.sun[1]} r="32" fill={sun} opacity="0.25" />
      <circle cx={scene.sun[0]} cy={scene.sun[1]} r="20" fill={sun} />
      {scene.ridges.map((ridge, index) => (
        <path key={ridge} d={`${ridge}V190H0Z`} fill={ground[index]} />
      ))}
    </svg>
  );
}
