/** The elements and blocks around a place in markup, the innermost last. */
export class OpenElements<Data> {
  readonly #stack: { name: string; data: Data }[] = [];
  /** So that an end tag with no start tag costs no search. */
  readonly #counts = new Map<string, number>();

  get innermost(): { readonly name: string; readonly data: Data } | undefined {
    return this.#stack.at(-1);
  }

  open(name: string, data: Data): void {
    this.#stack.push({ name, data });
    this.#counts.set(name, (this.#counts.get(name) ?? 0) + 1);
  }

  /** Closes the innermost one of a name, with all that was left open in it, and gives its data. */
  close(name: string): Data | undefined {
    while (this.#counts.get(name)) {
      const closed = this.#stack.pop()!;
      this.#counts.set(closed.name, this.#counts.get(closed.name)! - 1);
      if (closed.name === name) return closed.data;
    }
    return undefined;
  }
}
