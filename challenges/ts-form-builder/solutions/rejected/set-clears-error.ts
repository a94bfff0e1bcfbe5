export class FormBuilder<T> {
  private values = new Map<keyof T, unknown>();
  private errors = new Map<keyof T, string | undefined>();

  addField<K extends keyof T>(name: K, initial: T[K]): this {
    this.values.set(name, initial);
    return this;
  }

  getValue<K extends keyof T>(name: K): T[K] {
    return this.values.get(name) as T[K];
  }

  setValue<K extends keyof T>(name: K, value: T[K]): void {
    this.updateField(name, value);
  }

  updateField<K extends keyof T>(name: K, value: T[K], options?: { error?: string }): void {
    this.values.set(name, value);
    this.errors.set(name, options?.error);
  }

  getError(name: keyof T): string | null {
    return this.errors.get(name) ?? null;
  }

  getValues(): T {
    return Object.fromEntries(this.values) as T;
  }
}
