import { Reflector } from '@nestjs/core';

export const Serving = Reflector.createDecorator<{ order: number }>();

/**
 * Runs a method of an API provider once the port is open, before the server reports itself ready.
 * `varignon serve` prints the text that it returns, if any. Lower `order` runs first.
 */
export function OnServing({ order = 0 } = {}): MethodDecorator {
  return Serving({ order });
}
