/** The server's time. Deadlines and expiry read it here, so that a test can stand at any instant. */
export class Clock {
  now(): Date {
    return new Date();
  }
}
