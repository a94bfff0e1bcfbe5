type Field<V> = { value: V; error: string | null };

class FormBuilder<T extends object> {
  constructor(private readonly fields: { [K in keyof T]?: Field<T[K]> } = Object.create(null)) {}

  addField = <K extends keyof T>(name: K, value: T[K]) => this.updateField(name, value);
  getValue = <K extends keyof T>(name: K) => this.fields[name]?.value as T[K];
  getError = (name: keyof T) => this.fields[name]?.error ?? null;

  setValue<K extends keyof T>(name: K, value: T[K]) {
    this.fields[name] = { value, error: this.getError(name) };
  }

  updateField<K extends keyof T>(name: K, value: T[K], { error }: { error?: string } = {}) {
    this.fields[name] = { value, error: error ?? null };
    return this;
  }

  getValues() {
    const values = {} as T;
    for (const name in this.fields) values[name] = this.getValue(name);
    return values;
  }
}
