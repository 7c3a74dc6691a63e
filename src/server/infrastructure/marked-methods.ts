import { Injectable } from '@nestjs/common';
import { DiscoveryService, MetadataScanner, Reflector, type ReflectableDecorator } from '@nestjs/core';

export interface MarkedMethod<Mark> {
  /** `Class.method`, for logs. */
  name: string;
  mark: Mark;
  call: (...args: unknown[]) => Promise<unknown>;
}

type Provider = Record<string, (...args: unknown[]) => unknown>;

/** Finds the providers' methods that carry a decorator, so that features need no central list. */
@Injectable()
export class MarkedMethods {
  constructor(
    private readonly discovery: DiscoveryService,
    private readonly scanner: MetadataScanner,
    private readonly reflector: Reflector,
  ) {}

  find<Mark>(decorator: ReflectableDecorator<Mark>): MarkedMethod<Mark>[] {
    const instances = new Set(this.discovery.getProviders().map(({ instance }): unknown => instance));
    const providers = [...instances].filter((instance): instance is Provider => instance instanceof Object);
    return providers.flatMap((provider) =>
      this.scanner.getAllMethodNames(Reflect.getPrototypeOf(provider)).flatMap((key) => {
        const method = provider[key];
        const mark = typeof method === 'function' ? this.reflector.get(decorator, method) : undefined;
        if (!method || mark === undefined) return [];
        const call = async (...args: unknown[]) => await method.apply(provider, args);
        return [{ name: `${provider.constructor.name}.${key}`, mark, call }];
      }),
    );
  }
}
