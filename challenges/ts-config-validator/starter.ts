export type ConfigSchema<T> = any;
export type Config<T> = any;

export class ConfigValidator<T> {
  constructor(schema: ConfigSchema<T>) {}

  validate(value: unknown): Config<T> {
    throw new Error("Not written yet");
  }
}
