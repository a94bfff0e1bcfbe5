export class FormBuilder<T> {
  addField(name: any, initial: any): this {
    return this;
  }

  getValue(name: any): any {}

  setValue(name: any, value: any): void {}

  updateField(name: any, value: any, options?: { error?: string }): void {}

  getError(name: any): string | null {
    return null;
  }

  getValues(): T {
    throw new Error("Not written yet");
  }
}
