const SUFFIX = /^(jr|sr|ii|iii|iv|ph\.?d)\.?$/i;

/** The name in the order in which it is spoken, from whichever columns the file has. */
export function personName({ name, firstName, lastName }: Record<'name' | 'firstName' | 'lastName', string>): string {
  if (firstName && lastName) return `${firstName} ${lastName}`;
  const part = firstName || lastName;
  if (!name) return part;
  if (!part || holdsMoreThan(name, part)) return inSpokenOrder(name);
  // Beside one half of a name, a column called "Name", "Nombre" or "Nom" is the other half.
  return firstName ? `${firstName} ${name}` : `${name} ${lastName}`;
}

function holdsMoreThan(name: string, part: string): boolean {
  return name !== part && ` ${name.replaceAll(',', ' ')} `.includes(` ${part} `);
}

/** "King, Martin Luther, Jr." becomes "Martin Luther King Jr.", and "Sammy Davis, Jr." stays as it is. */
function inSpokenOrder(name: string): string {
  const parts = name.split(/[,،]/).map((part) => part.trim());
  const suffixes = parts.filter((part, index) => index > 0 && SUFFIX.test(part));
  const [last, first, ...more] = parts.filter((part) => !suffixes.includes(part));
  return first === undefined || more.length > 0 ? name : [first, last, ...suffixes].filter(Boolean).join(' ');
}
