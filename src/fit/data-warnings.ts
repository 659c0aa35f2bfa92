import type { Dataset } from '../data/types.js';
import type { Objective } from './objective.js';

function repeatWarnings(data: readonly Dataset[]): string[] {
  const points = ({ measurements }: Dataset): string => JSON.stringify(measurements.map(({ point }) => point));
  return data.flatMap((dataset, k) => {
    const twin = data
      .slice(0, k)
      .find((other) => other.sha256 && other.sha256 === dataset.sha256 && points(other) === points(dataset));
    return twin
      ? [`${dataset.name} repeats ${twin.name}: the same data count twice, so the errors are too small.`]
      : [];
  });
}

/** What the user should know about the input, however the fit ends. */
export function dataWarnings({ problem, rows }: Objective): string[] {
  const idle = Object.keys(problem.limits ?? {}).filter((name) => !problem.free.includes(name));
  const hasBhabha = rows.some(({ point }) => point.channel === 'bhabha');
  return [
    ...problem.data.flatMap(({ warnings = [] }) => warnings),
    ...repeatWarnings(problem.data),
    ...idle.map((name) => `${name} is not a free parameter, so its limits have no effect.`),
    ...(hasBhabha
      ? ['The QED corrections to Bhabha scattering are good to a few per cent only, which the errors do not include.']
      : []),
  ];
}
