import { ImageOff } from 'lucide-react';
import { useMemo, useState } from 'react';
import { Button } from '../parts/basics.js';
import { type FrameOptions, frameDocument } from './frame-document.js';

interface Props extends Omit<FrameOptions, 'showsRemote'> {
  readonly html: string;
  readonly width: 'desktop' | 'phone';
}

export function Frame({ html, images, scheme, width }: Props) {
  const [showsRemote, setShowsRemote] = useState(false);
  const { source, hasRemote } = useMemo(
    () => frameDocument(html, { images, scheme, showsRemote }),
    [html, images, scheme, showsRemote],
  );
  return (
    <>
      {hasRemote && !showsRemote && (
        <div className="remote">
          <ImageOff aria-hidden />
          <span>Remote images are blocked.</span>
          <Button className="link" onClick={() => setShowsRemote(true)}>
            Load them
          </Button>
        </div>
      )}
      <div className={`stage ${width}`}>
        {/* A frame whose source changes adds to the history, so each source gets a new one. */}
        <iframe
          key={source}
          title="The mail"
          sandbox="allow-popups allow-popups-to-escape-sandbox"
          srcDoc={source}
          style={{ colorScheme: scheme }}
        />
      </div>
    </>
  );
}
