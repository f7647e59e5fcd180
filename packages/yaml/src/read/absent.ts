/** What js-yaml gives as the offset of an anchor, a tag or a value that is not there. */
export const ABSENT = -1;
