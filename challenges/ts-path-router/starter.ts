export class Router<R> {
  addRoute(route: { path: string; handler: (...values: any[]) => R; types?: readonly string[] }): void {}

  handleRequest(path: string): R | undefined {
    return undefined;
  }
}
