// Text that fails these tests is in no column of the type, and would fail a statement's cast.

const OCTET = '(25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)';
const IPV4 = /* @__PURE__ */ new RegExp(`^(${OCTET}\\.){3}${OCTET}$`);

/** Whether text is a UUID as databases write one. */
export function isUuid(text: string): boolean {
  return /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/.test(text);
}

/** Whether text is an IPv4 address in dotted decimals. */
export function isIPv4(text: string): boolean {
  return IPV4.test(text);
}

/** Whether text is an IPv6 address, in lower case and with no zone. */
export function isIPv6(text: string): boolean {
  return /^[\da-f:.]+$/.test(text) && URL.canParse(`http://[${text}]`);
}
