type Entry<T> = { [K in keyof T]-?: [name: K, value: T[K]] }[keyof T];

export class FormBuilder<T extends object> {
  #log: { name: unknown; value: unknown; error?: string | null }[] = [];
  addField = (...[name, value]: Entry<T>): FormBuilder<T> => {
    this.#log.push({ name, value });
    return this;
  };
  setValue = this.addField;
  getValue = <K extends keyof T>(name: K): T[K] => this.#log.findLast((e) => e.name === name)?.value as T[K];
  updateField<K extends keyof T>(name: K, value: T[K], { error = null }: { error?: string | null } = {}) {
    this.#log.push({ name, value, error });
    return this;
  }
  getError = (name: keyof T): string | null => this.#log.findLast((e) => e.name === name && "error" in e)?.error ?? null;
  getValues = (): T => Object.freeze(Object.fromEntries(this.#log.map((e) => [e.name, e.value])));
}
