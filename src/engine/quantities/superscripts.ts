const PLAIN = '0123456789-+';
const RAISED = '⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺';

/** `mm⁴` → `mm^4`. */
export function plainPowers(text: string): string {
  return text.replace(/[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+/g, (run) => `^${run.replace(/./g, (c) => PLAIN.charAt(RAISED.indexOf(c)))}`);
}

/** `mm^4` → `mm⁴`. Powers that are not whole stay as they are. */
export function raisedPowers(text: string): string {
  return text.replace(/\^(-?\d+)(?![\d.])/g, (_, power: string) =>
    power.replace(/./g, (c) => RAISED.charAt(PLAIN.indexOf(c))),
  );
}
