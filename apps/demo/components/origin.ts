export const origin = process.env.ORIGIN ?? 'http://localhost:3000';
