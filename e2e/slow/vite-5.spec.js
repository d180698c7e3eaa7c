// The Vite example outside the checkout, on the oldest Vite that ftlkit supports.
import { installViteExample, pinned, scratchFolders } from '../support/consumer.js';
import { testViteExample } from '../support/vite.js';

const scratch = scratchFolders();
const REACT = pinned('react', 'react-dom', '@types/react', '@types/react-dom');

testViteExample(() =>
  installViteExample(scratch, [...REACT, 'vite@5.4.21', '@vitejs/plugin-react@4.7.0']),
);
