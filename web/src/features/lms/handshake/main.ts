// The script of the pages in src/server/lti/pages/, which come before and after the app. It is built apart from it.
import { getValue, putValue, type StorageAddress } from './platform-storage.js';

type Login = StorageAddress & { step: 'login'; proof: string; next: string };
type Task =
  Login | (StorageAddress & { step: 'confirm' }) | { step: 'return' } | { step: 'registered'; subject: string };

declare global {
  interface Window {
    /** Set by a frame that had to continue in a new window. */
    postForLms?: (action: string, jwt: string) => void;
  }
}

const isFramed = window.self !== window.top;
const form = () => document.forms[0]!;
const field = (name: string) => form().elements.namedItem(name) as HTMLInputElement;

async function logIn(login: Login): Promise<void> {
  if (!isFramed || (await keepsCookie(login.state)) || (await putValue(login, login.proof))) {
    return location.replace(login.next);
  }
  form().hidden = false;
  form().addEventListener('submit', () => {
    // The LMS's hints work once, so a second press could only fail.
    form().hidden = true;
    document.getElementById('opened')!.hidden = false;
  });
  window.postForLms = postForLms;
}

async function keepsCookie(state: string): Promise<boolean> {
  try {
    const reply = await fetch(`/lti/launch/cookie?state=${state}`);
    return ((await reply.json()) as { kept?: boolean }).kept === true;
  } catch {
    return false;
  }
}

async function confirmLaunch(address: StorageAddress): Promise<void> {
  // Without the value, the server answers with the page that says what to do.
  field('proof').value = isFramed ? await getValue(address) : '';
  form().submit();
}

function postForLms(action: string, value: string): void {
  const answer = Object.assign(document.createElement('form'), { method: 'post', action });
  answer.append(Object.assign(document.createElement('input'), { type: 'hidden', name: 'JWT', value }));
  document.body.appendChild(answer).submit();
}

/** Moodle hands a choice to the page round its frame, so one made in a new window must go back through that frame. */
function returnToLms(): void {
  let relay: Window['postForLms'];
  try {
    relay = (opener as Window | null)?.postForLms;
  } catch {
    // The window was opened by the LMS itself.
  }
  if (!relay) return form().submit();
  relay(form().action, field('JWT').value);
  // A browser may drop a submission whose script's window closes at the same moment.
  setTimeout(close, 1000);
}

const task = JSON.parse(document.body.dataset.task!) as Task;
if (task.step === 'login') void logIn(task);
else if (task.step === 'confirm') void confirmLaunch(task);
else if (task.step === 'return') returnToLms();
else ((opener as Window | null) ?? parent).postMessage({ subject: task.subject }, '*');
