// What the build puts into the page beside the library. scripts/build/catalogue.ts collects it.
import type { BoundsOptions, ContourOptions, FitFile, FitOptions, ScanOptions, ToysOptions } from '../index.js';
import type { OverlayOptions } from '../report.js';

export type Analysis =
  | { readonly kind: 'fit'; readonly options?: FitOptions }
  | { readonly kind: 'scan'; readonly options: ScanOptions }
  | { readonly kind: 'contour'; readonly options: ContourOptions }
  | { readonly kind: 'toys'; readonly options: ToysOptions }
  | { readonly kind: 'bounds'; readonly options?: BoundsOptions }
  | { readonly kind: 'indirect'; readonly options?: undefined };

/** One job of a campaign, or the fit of a fit file. */
export interface ExampleJob {
  readonly label: string;
  readonly fitFile: FitFile;
  readonly analysis: Analysis;
}

/** A file of fits/. The page goes on from its first job. */
export interface Example {
  readonly path: string;
  readonly title: string;
  /** The comment at the head of the file. */
  readonly about: string;
  readonly jobs: readonly ExampleJob[];
  /** How its jobs are drawn together, if there are several. */
  readonly overlay?: OverlayOptions;
}

export interface Catalogue {
  readonly version: string;
  /** The page opens on the first. */
  readonly examples: readonly Example[];
  /** What each bundled dataset holds. */
  readonly datasets: Readonly<Record<string, string>>;
  /** The file behind each name that a fit may open, and the text of each file. */
  readonly fileNames: Readonly<Record<string, string>>;
  readonly texts: Readonly<Record<string, string>>;
  readonly theories: readonly string[];
  readonly channels: readonly string[];
  readonly energyObservables: readonly string[];
  readonly columns: readonly string[];
  /** The flags that switch an effect off. */
  readonly without: Readonly<Record<'radiation' | 'photon', Readonly<Record<string, number>>>>;
}

declare const PAGE_CATALOGUE: Catalogue;
export const CATALOGUE = PAGE_CATALOGUE;
