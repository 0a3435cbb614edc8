import { clamp, mapChannels } from '../../color/spaces';
import { channelsIn, colorOf, numberOf, textOf, toCss, type ColorValue, type NumberValue, type Value } from './values';

export type Operator = '+' | '-' | '*' | '/';

const apply = (operator: Operator, a: number, b: number): number =>
  operator === '+' ? a + b : operator === '-' ? a - b : operator === '*' ? a * b : a / b;

/** Units that would need converting or compounding give an unknown value. */
export function sassArithmetic(operator: Operator, a: Value, b: Value): Value {
  if (a?.type === 'text' && operator === '+') {
    const tail = toCss(b, true);
    return tail === undefined ? undefined : textOf(a.text + tail, a.quoted);
  }
  if (a?.type !== 'number' || b?.type !== 'number') return undefined;
  const result = apply(operator, a.value, b.value);
  if (!b.unit) return numberOf(result, a.unit);
  if (operator === '/') return a.unit === b.unit ? numberOf(result) : undefined;
  return !a.unit || (a.unit === b.unit && operator !== '*') ? numberOf(result, b.unit) : undefined;
}

/** Less computes with colors channel by channel, and a number is a grey. */
export function lessArithmetic(operator: Operator, a: Value, b: Value): Value {
  if (a?.type === 'number' && b?.type === 'number') {
    return a.unit && b.unit && a.unit !== b.unit
      ? undefined
      : numberOf(apply(operator, a.value, b.value), a.unit || b.unit);
  }
  if ((a?.type !== 'color' && a?.type !== 'number') || (b?.type !== 'color' && b?.type !== 'number')) return undefined;
  const asColor = (value: ColorValue | NumberValue): ColorValue =>
    value.type === 'color' ? value : colorOf('rgb', [value.value, value.value, value.value], 1);
  const [first, second] = [asColor(a), asColor(b)];
  const other = channelsIn('rgb', second);
  const channels = mapChannels(channelsIn('rgb', first), (value, i) => apply(operator, value, other[i]));
  return channels.every(Number.isFinite)
    ? colorOf('rgb', channels, clamp(first.alpha * (1 - second.alpha) + second.alpha, 0, 1))
    : undefined;
}
