import type { ReactNode } from 'react';
import { api, byId } from '../../api/client.js';
import { Markup } from './markup.js';

export function Solution({ variantId }: { variantId: string }): ReactNode {
  return <Markup html={api.useSuspenseQuery('get', '/api/v1/variants/{id}/solution', byId(variantId)).data.html} />;
}
