// The half of the link format that needs no page. docs/page.md describes it.

export const LINK_VERSION = '1';

export function writeLink(values: Iterable<[string, string]>): string {
  return `?${new URLSearchParams([['v', LINK_VERSION], ...values])}`;
}
