import { createFluentProxy } from 'ftlkit/next/proxy';

export default createFluentProxy();
