import { Agent as HttpAgent } from 'node:http';
import { Agent as HttpsAgent } from 'node:https';
import { Cam, type Callback } from 'onvif/lib/cam.js';
import { escapeXml } from '../../core/index.ts';
import type { Camera } from './cameras.ts';
import { DeviceFault } from './fault.ts';
import { Reply } from './reply.ts';

const LONGEST_QUOTE = 160;
const LOGIN_REFUSED = /not\s*authori[sz]ed|unauthori[sz]ed|authentication|MustUnderstand/i;
const NETWORK_CAUSES: Record<string, string> = {
  ECONNREFUSED: 'refused the connection',
  ECONNRESET: 'dropped the connection',
  EPIPE: 'dropped the connection',
  ENOTFOUND: 'has a host name that is not known',
  EAI_AGAIN: 'has a host name that is not known',
  EHOSTUNREACH: 'cannot be reached',
  ENETUNREACH: 'cannot be reached',
};

export interface Terms {
  /** Ends every request under way, and refuses any more. */
  closed: AbortSignal;
  /** Seconds for each reply. */
  timeout: number;
}

interface Outcome {
  error: NodeJS.ErrnoException | null;
  xml: string;
}

/** The camera answered, and said no. */
export class Refusal extends DeviceFault {}
export class LoginRefusal extends DeviceFault {}

/** The library puts the user's name into its XML as it stands. HTTP Digest needs the name unescaped. */
class Client extends Cam {
  override _envelopeHeader(): string {
    return super._envelopeHeader.call(Object.create(this, { username: { value: escapeXml(this.username) } }));
  }
}

/**
 * Requests to one camera. The library writes them and logs in, by WS-Security or HTTP Digest. We read the replies
 * ourselves, since it takes a missing position for 0, drops spaces, and turns tokens into numbers.
 */
export class Session {
  readonly client: Cam;
  private readonly camera: Camera;
  private readonly agent: HttpAgent;
  private readonly terms: Terms;
  private lastHttpStatus = 0;

  constructor(camera: Camera, terms: Terms) {
    const { url, username, password } = camera;
    const useSecure = url.protocol === 'https:';
    this.camera = camera;
    this.terms = terms;
    this.agent = useSecure ? new HttpsAgent() : new HttpAgent();
    this.client = new Client({
      hostname: url.hostname.replace(/^\[|\]$/g, ''),
      port: Number(url.port || (useSecure ? 443 : 80)),
      path: url.pathname === '/' ? undefined : url.pathname,
      useSecure,
      username,
      // As text, an empty password would switch the login off, and WS-Security would take any other for Latin-1.
      password: Buffer.from(password),
      agent: this.agent,
      // Our own deadline comes first. The library's is for silence only, and misses a reply that is cut short.
      timeout: 2000 * terms.timeout,
      // Whatever addresses a camera gives for its services, only their paths are used.
      preserveAddress: true,
      autoconnect: false,
    });
    this.client.on('rawResponse', (_, status) => (this.lastHttpStatus = status));
  }

  /** Makes one request, and returns the response element of that name. */
  async ask(request: string, send: (done: Callback) => void): Promise<Reply> {
    const { device, url } = this.camera;
    const { error, xml } = await this.exchange(request, send);
    const body = await Reply.bodyOf(xml);
    const response = body.child(`${request}Response`);
    // The library also fails on replies that lack what it wants, and we may not.
    if (response.exists) return response;
    const fault = faultIn(body);
    const isForbidden = !error?.code && [401, 403].includes(this.lastHttpStatus);
    if (isForbidden || LOGIN_REFUSED.test(`${error?.message} ${fault}`)) {
      throw new LoginRefusal(device, 'refused the login: check its username and password');
    }
    if (fault) throw new Refusal(device, `refused ${request}: ${this.quote(fault)}`);
    if (!error?.code) throw new Refusal(device, `gave no ONVIF reply to ${request}, at ${url.host}`);
    const cause = NETWORK_CAUSES[error.code] ?? `could not be asked (${this.quote(error.message)})`;
    throw new DeviceFault(device, `${cause}, at ${url.host}`);
  }

  /** A camera's own words, fit for a message. Some repeat the password that they were given. */
  quote(words: string): string {
    const { password } = this.camera;
    const safe = password === '' ? words : words.replaceAll(password, '***');
    return `"${safe.replace(/\s+/g, ' ').slice(0, LONGEST_QUOTE)}"`;
  }

  private exchange(request: string, send: (done: Callback) => void): Promise<Outcome> {
    const { closed, timeout } = this.terms;
    closed.throwIfAborted();
    return new Promise((resolve, reject) => {
      const end = (): void => {
        clearTimeout(deadline);
        closed.removeEventListener('abort', giveUp);
      };
      const giveUp = (): void => {
        end();
        this.agent.destroy();
        reject(new DeviceFault(this.camera.device, `did not answer ${request} within ${timeout} s`));
      };
      const deadline = setTimeout(giveUp, 1000 * timeout);
      closed.addEventListener('abort', giveUp);
      send((error, _, xml = '') => {
        end();
        resolve({ error: error || null, xml });
      });
    });
  }
}

/** The innermost code of a SOAP fault and its reason, or nothing. */
function faultIn(body: Reply): string {
  const fault = body.child('Fault');
  if (!fault.exists) return '';
  let code = fault.child('Code');
  while (code.child('Subcode').exists) code = code.child('Subcode');
  const reason = fault.child('Reason', 'Text').text || fault.child('faultstring').text;
  return `${code.child('Value').text.replace(/^.*:/, '')} ${reason}`.trim() || 'no reason given';
}
