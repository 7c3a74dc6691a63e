/** Where the LMS keeps a value for a frame that can keep no cookie. The server fills it in. */
export interface StorageAddress {
  state: string;
  /** Of the LMS's authentication URL. No other origin is told the value, or believed. */
  origin: string;
  /** A frame of the LMS's page, or `_parent`. Null if the login named none. */
  target: string | null;
}

interface Answer {
  subject?: string;
  message_id?: string;
  value?: unknown;
  error?: unknown;
  supported_messages?: { subject?: string; frame?: string }[];
}

const PATIENCE_MS = 2000;
/** Early platforms put this before every subject. */
const OLD_PREFIX = 'org.imsglobal.';

export async function putValue(address: StorageAddress, value: string): Promise<boolean> {
  return (await exchange(address, 'lti.put_data', { value })) !== undefined;
}

export async function getValue(address: StorageAddress): Promise<string> {
  const answer = await exchange(address, 'lti.get_data');
  return typeof answer?.value === 'string' ? answer.value : '';
}

/** Tries the frame that the login named, and then whichever the LMS says that it has. */
async function exchange({ state, origin, target }: StorageAddress, subject: string, fields = {}) {
  const message = { key: `varignon_${state}`, ...fields };
  const answer = target ? await ask(frameNamed(target), origin, { ...message, subject }) : undefined;
  if (answer) return answer;

  const offers = await Promise.all(
    ['', OLD_PREFIX].map((prefix) => ask(parent, '*', { subject: `${prefix}lti.capabilities` })),
  );
  const offer = offers
    .flatMap((offer) => offer?.supported_messages ?? [])
    .find((offer) => offer.subject === subject || offer.subject === OLD_PREFIX + subject);
  return offer?.subject ? ask(frameNamed(offer.frame), origin, { ...message, subject: offer.subject }) : undefined;
}

function frameNamed(name = '_parent'): Window | undefined {
  try {
    return name === '_parent' ? parent : (Reflect.get(parent.frames, name) as Window | undefined);
  } catch {
    // Asking another site's window for a frame that it lacks is a security error.
    return undefined;
  }
}

/** Undefined if the window refuses, or does not answer in time. */
function ask(to: Window | undefined, origin: string, message: { subject: string }): Promise<Answer | undefined> {
  // `randomUUID` is missing on plain HTTP.
  const id = crypto.getRandomValues(new Uint32Array(4)).join('-');
  return new Promise((resolve) => {
    if (typeof to?.postMessage !== 'function') return resolve(undefined);
    addEventListener('message', ({ data, origin: from }: MessageEvent<Answer | null>) => {
      const isAnswer = data?.message_id === id && data.subject === `${message.subject}.response`;
      if (isAnswer && (origin === '*' || from === origin)) resolve(data.error ? undefined : data);
    });
    setTimeout(() => resolve(undefined), PATIENCE_MS);
    to.postMessage({ ...message, message_id: id }, origin);
  });
}
