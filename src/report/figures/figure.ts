/** A finished figure. `svg` is a whole document. */
export interface Figure {
  /** Of its file, without the extension. */
  readonly name: string;
  readonly caption: string;
  readonly svg: string;
}
