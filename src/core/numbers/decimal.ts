import { LIMITS, tooManyDigits } from '../limits';
import { rational, type Rational } from './rational';

const DECIMAL = /^([+-]?)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d+))?$/;

/** The exact value of `12`, `-0.5`, `.5` or `1e-30`; undefined for other text. Refuses one past the digit limit. */
export function parseDecimal(text: string): Rational | undefined {
  const match = DECIMAL.exec(text);
  if (!match) return undefined;
  const [, sign, whole, fraction = '', power = '0'] = match;
  if (whole === '' && fraction === '') return undefined;
  const digits = (whole + fraction).replace(/^0+/, '');
  if (digits === '') return rational(0);
  const exponent = Number(power) - fraction.length;
  if (Math.max(digits.length + Math.max(exponent, 0), -exponent) > LIMITS.numberDigits) throw tooManyDigits();
  const mantissa = BigInt(sign === '-' ? `-${digits}` : digits);
  const scale = 10n ** BigInt(Math.abs(exponent));
  return exponent >= 0 ? rational(mantissa * scale) : rational(mantissa, scale);
}
