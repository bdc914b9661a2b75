/** The error for a wrong template, variable, body or interceptor. */
export const misuse = (fault: string): TypeError => new TypeError(`restClient: ${fault}`);
