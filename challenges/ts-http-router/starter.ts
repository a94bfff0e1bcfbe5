export class Router {
  get<Params, Query, Body, Response>(pattern: string, handler: (request: any) => any, options?: any): void {}

  post<Params, Query, Body, Response>(pattern: string, handler: (request: any) => any, options?: any): void {}

  put<Params, Query, Body, Response>(pattern: string, handler: (request: any) => any, options?: any): void {}

  delete<Params, Query, Body, Response>(pattern: string, handler: (request: any) => any, options?: any): void {}

  async handle(request: { method: string; url: string; body?: unknown }): Promise<{ status: number; body?: unknown }> {
    return { status: 404 };
  }
}
