import { useState, version } from 'react';

export default function Welcome({ name }: { name: string }) {
  // A hook throws unless the template and the renderer share one React.
  const [greeting] = useState('Hello');
  return <p data-react={version}>{`${greeting}, ${name}`}</p>;
}
