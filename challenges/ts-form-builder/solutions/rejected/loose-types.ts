export class FormBuilder<T> {
  private values = new Map<keyof T, unknown>();
  private errors = new Map<keyof T, string | undefined>();

  addField(name: any, initial: any): this {
    this.values.set(name, initial);
    return this;
  }

  getValue(name: any): any {
    return this.values.get(name) as any;
  }

  setValue(name: any, value: any): void {
    this.values.set(name, value);
  }

  updateField(name: any, value: any, options?: { error?: string }): void {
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
