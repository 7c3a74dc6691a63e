import { shelf } from '../lib/storage.js';
import { createStore } from '../lib/store.js';

export interface Session {
  token: string | null;
  /** The server has refused the token. The page stays as it is while the user signs in again. */
  isExpired: boolean;
}

export const isFramed = window.self !== window.top;

const ofBrowser = shelf<string>('token');
const ofTab = shelf<string>('tab-token', 'sessionStorage');

/** The token of a launch or a demo link. It belongs to this tab or frame alone, so two can be open at once. */
let handedOver = (history.state as { token?: string } | null)?.token ?? (isFramed ? undefined : ofTab.read());

// A framed page takes no stored sign-in: the site round it could trick its user into clicking.
export const session = createStore<Session>({
  token: handedOver ?? (isFramed ? undefined : ofBrowser.read()) ?? null,
  isExpired: false,
});

export function beginTabSession(token: string): void {
  keepForTab(token);
  session.set({ token, isExpired: false });
}

export function beginSession(token: string): void {
  if (isFramed) return beginTabSession(token);
  keepForTab(undefined);
  ofBrowser.write(token);
  session.set({ token, isExpired: false });
}

/** A late refusal of an older token says nothing of the present one. */
export function expireSession(refusedToken: string): void {
  const { token, isExpired } = session.get();
  if (token === refusedToken && !isExpired) session.set({ token, isExpired: true });
}

export function endSession(): void {
  if (!handedOver) ofBrowser.write(undefined);
  keepForTab(undefined);
  session.set({ token: null, isExpired: false });
}

/** The history entry is the one place that survives a reload in a frame whose storage is blocked. */
export function stampHistory(): void {
  history.replaceState({ ...(history.state as object | null), token: handedOver }, '');
}

function keepForTab(token: string | undefined): void {
  handedOver = token;
  if (!isFramed) ofTab.write(token);
  stampHistory();
}
