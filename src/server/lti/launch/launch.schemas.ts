import { z } from 'zod';

const text = (maxLength: number) => z.string().max(maxLength);

/** None of this is signed. It only says which LMS to ask. */
export const loginRequest = z.object({
  iss: text(2000).min(1),
  login_hint: text(4000).min(1),
  target_link_uri: text(2000).optional(),
  lti_message_hint: text(16_000).optional(),
  client_id: text(255).optional(),
  lti_storage_target: text(255).optional(),
  /** Our own, from the button that continues in a new window. */
  in_window: text(255).optional(),
});
export type LoginRequest = z.infer<typeof loginRequest>;

export const stateQuery = z.object({ state: text(255) });
export type StateQuery = z.infer<typeof stateQuery>;

export const launchRequest = z.object({
  state: text(255).optional(),
  id_token: text(200_000).optional(),
  error: text(255).optional(),
  error_description: text(2000).optional(),
});
export type LaunchRequest = z.infer<typeof launchRequest>;

export const confirmRequest = stateQuery.extend({ id_token: text(200_000), proof: text(255) });
export type ConfirmRequest = z.infer<typeof confirmRequest>;
