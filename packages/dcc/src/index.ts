export type { CertifiedQuantity, Columns } from './columns.ts';
export { DccError, type DccErrorCode } from './error.ts';
export { DCC_LIMITS } from './limits.ts';
export { type Certified, type CertifiedList, readCertificate } from './read-certificate.ts';
export type { CertificateResults, ResultColumn } from './results.ts';
export { toDsi } from './units.ts';
export { writeCertificate } from './write-certificate.ts';
