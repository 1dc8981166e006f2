export interface NameParts {
  base: string;
  subscript: string;
  /** Primes and the signs of a split variable. */
  marks: string;
}

function split(name: string): NameParts {
  const [, base = name, subscript = "", marks = ""] =
    /^(\p{L}|Mε)_?(\d+(?:[,_]\d+)*)([′″⁺⁻²]*)$/u.exec(name) ??
    /^(.+?)()([′″⁺⁻²]*)$/su.exec(name) ??
    [];
  return { base, subscript: subscript.replaceAll("_", ","), marks };
}

const known = new Map<string, NameParts>();
const mostKnown = 2000;

/** x12′ is set as x with the subscript 12 and a prime. A word such as COL01 stays whole. */
export function nameParts(name: string): Readonly<NameParts> {
  let parts = known.get(name);
  if (!parts) {
    if (known.size >= mostKnown) known.clear();
    parts = split(name);
    known.set(name, parts);
  }
  return parts;
}
