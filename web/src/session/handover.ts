export interface Handover {
  token: string;
  /** A path inside the app. */
  to: string;
  /** The language of the LMS. */
  locale?: string;
}

/** Reads `#token=…&to=…&locale=…`, as a demo link or a launch writes it. */
export function readHandover(fragment: string): Handover | undefined {
  const fields = new URLSearchParams(fragment.replace(/^#/, ''));
  const token = fields.get('token') ?? '';
  const to = fields.get('to') ?? '/';
  if (!/^[!-~]+$/.test(token)) return undefined;
  return {
    token,
    to: /^\/(?!\/)[\w\-/?=&.]*$/.test(to) ? to : '/',
    locale: /^[a-z]{2,3}(-[a-z\d]{2,8})*$/i.exec(fields.get('locale') ?? '')?.[0],
  };
}
