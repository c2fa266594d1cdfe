import { answerRead, type LibraryFiles, type ReadRequest } from '../../../core/index.ts';
import { drawPages, type PictureRequest } from './page-pictures.ts';

/** The build copies the libraries' files beside the folder of this script. */
const locate = (path: string): string => new URL(`../libraries/${path}`, self.location.href).href;

const files: LibraryFiles = {
  locate,
  async read(path) {
    const response = await fetch(locate(path));
    if (!response.ok) throw new Error(`${path} is missing.`);
    return new Uint8Array(await response.arrayBuffer());
  },
};

// The PDF library posts messages of its own from here, so answers go by a port.
self.addEventListener('message', ({ data, ports: [port] }: MessageEvent<ReadRequest | PictureRequest>) => {
  const tell = (message: unknown): void => port.postMessage(message);
  const work = data.wanted === 'pictures' ? drawPages(data, files, tell) : answerRead(data, files, tell);
  work.catch(({ message }: Error) => tell({ is: 'crash', message }));
});
