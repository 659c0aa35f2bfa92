/** An immutable complex number. Functions take their principal branch; an imaginary part of −0 lies below the cut. */
export class Complex {
  declare readonly re: number;
  declare readonly im: number;

  constructor(re: number, im: number) {
    this.re = re;
    this.im = im;
  }

  add(z: Complex): Complex {
    return new Complex(this.re + z.re, this.im + z.im);
  }

  sub(z: Complex): Complex {
    return new Complex(this.re - z.re, this.im - z.im);
  }

  mul(z: Complex): Complex {
    return new Complex(this.re * z.re - this.im * z.im, this.re * z.im + this.im * z.re);
  }

  div(z: Complex): Complex {
    const norm = z.abs2();
    return new Complex((this.re * z.re + this.im * z.im) / norm, (this.im * z.re - this.re * z.im) / norm);
  }

  /** this + x, for real x. */
  plus(x: number): Complex {
    return new Complex(this.re + x, this.im);
  }

  /** this · x, for real x. */
  times(x: number): Complex {
    return new Complex(this.re * x, this.im * x);
  }

  /** this + x z, for real x: one term of a linear combination. */
  addScaled(x: number, z: Complex): Complex {
    return new Complex(this.re + x * z.re, this.im + x * z.im);
  }

  /** Re(this · z*). */
  dot(z: Complex): number {
    return this.re * z.re + this.im * z.im;
  }

  equals(z: Complex): boolean {
    return this.re === z.re && this.im === z.im;
  }

  neg(): Complex {
    return new Complex(-this.re, -this.im);
  }

  conj(): Complex {
    return new Complex(this.re, -this.im);
  }

  inverse(): Complex {
    const norm = this.abs2();
    return new Complex(this.re / norm, -this.im / norm);
  }

  abs2(): number {
    return this.re * this.re + this.im * this.im;
  }

  abs(): number {
    return Math.sqrt(this.abs2());
  }

  log(): Complex {
    return new Complex(0.5 * Math.log(this.abs2()), Math.atan2(this.im, this.re));
  }

  sqrt(): Complex {
    const root = Math.sqrt((this.abs() + Math.abs(this.re)) / 2);
    if (root === 0) return ZERO;
    if (this.re >= 0) return new Complex(root, this.im / (2 * root));
    const below = this.im < 0 || Object.is(this.im, -0);
    return new Complex(Math.abs(this.im) / (2 * root), below ? -root : root);
  }
}

export function complex(re: number, im = 0): Complex {
  return new Complex(re, im);
}

export const ZERO: Complex = complex(0);
export const ONE: Complex = complex(1);
