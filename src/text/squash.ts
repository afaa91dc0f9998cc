/** Letters and digits alone, since programs differ in case, spaces and underscores. */
export const squash = (name: string) => name.toLowerCase().replace(/[^a-z0-9]/g, '');
