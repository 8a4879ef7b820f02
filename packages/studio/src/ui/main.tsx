import { createRoot } from 'react-dom/client';
import { App } from './app.js';
import { Toasts } from './parts/toasts.js';
import { PolicyEditor } from './policies/editor.js';

const root = document.getElementById('studio') as HTMLElement;
const editorId = document.body.dataset.editor;

/** Inside the app's own page, the frame grows with the editor and takes on that page's colours. */
function fitInto(frame: HTMLElement): void {
  new ResizeObserver(() => frame.style.setProperty('height', `${root.offsetHeight}px`)).observe(root);
  frame.style.boxSizing = 'content-box';
  const { colorScheme } = parent.getComputedStyle(frame);
  document.documentElement.style.colorScheme = colorScheme === 'normal' ? 'light' : colorScheme;
  document.body.classList.add('embedded');
}

if (editorId && frameElement) fitInto(frameElement as HTMLElement);

createRoot(root).render(
  <>
    {editorId ? (
      <main className="app">
        <PolicyEditor id={editorId} />
      </main>
    ) : (
      <App />
    )}
    <Toasts />
  </>,
);
