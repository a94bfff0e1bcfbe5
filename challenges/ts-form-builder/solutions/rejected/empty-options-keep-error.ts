class FormBuilder<T> {
  private values: Partial<T> = {};
  private errors = new Map<keyof T, string>();
  addField<K extends keyof T>(name: K, initial: T[K]): this { this.values[name] = initial; return this; }
  getValue<K extends keyof T>(name: K): T[K] { return this.values[name] as T[K]; }
  setValue<K extends keyof T>(name: K, value: T[K]): void { this.values[name] = value; }
  updateField<K extends keyof T>(name: K, value: T[K], o?: { error?: string }): void {
    this.values[name] = value;
    if (o && o.error === undefined) return; if (o?.error === undefined) this.errors.delete(name); else this.errors.set(name, o.error);
  }
  getError(name: keyof T): string | null { return this.errors.get(name) ?? null; }
  getValues(): T { return { ...this.values } as T; }
}
