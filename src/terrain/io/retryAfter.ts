/** Each form of HTTP date starts with a weekday. All are in GMT, though the oldest does not say so. */
function parseDate(text: string | null): number {
  return text && /^(Mon|Tue|Wed|Thu|Fri|Sat|Sun)/.test(text)
    ? Date.parse(text.replace(/(:\d\d \d{4})$/, '$1 GMT'))
    : NaN;
}

/** The milliseconds that Retry-After asks for (RFC 9110, 10.2.3); 0 if it is absent or garbled. */
export function retryAfter(headers: Headers): number {
  const value = headers.get('Retry-After')?.trim() ?? '';
  if (/^\d+(\.\d+)?$/.test(value)) {
    return Number(value) * 1000;
  }
  // By the server's clock, if it can be read, since the user's may be wrong.
  const now = parseDate(headers.get('Date')) || Date.now();
  return Math.max(0, parseDate(value) - now) || 0;
}
