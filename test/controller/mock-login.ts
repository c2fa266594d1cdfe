// The ways in which cameras ask for a login. Each returns null to let a request in, or else the refusal.
import { createHash, randomBytes } from 'node:crypto';

export const unescapeXml = (text) => text.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code));

function wsSecurity({ body }, { username, password, date }) {
  const [user, digest, nonce, created] = ['Username', 'Password', 'Nonce', 'Created'].map(
    (name) => body.match(new RegExp(`<${name}(?: [^>]*)?>([^<]*)<`))?.[1] ?? '',
  );
  const expected = createHash('sha1').update(Buffer.from(nonce, 'base64')).update(created).update(password);
  // A minute, and not the usual five seconds, since a test machine may be slow.
  const isFresh = Math.abs(new Date(created) - date) < 60_000;
  const isRight = unescapeXml(user) === username && digest === expected.digest('base64') && isFresh;
  return isRight ? null : { status: 400, fault: ['NotAuthorized', 'Sender not Authorized'] };
}

const digest =
  (...algorithms) =>
  ({ headers, url }, { username, password, nonces }) => {
    const pairs = [...(headers.authorization ?? '').matchAll(/(\w+)=(?:"([^"]*)"|([^,]*))/g)];
    const given = Object.fromEntries(pairs.map(([, key, quoted, bare]) => [key, quoted ?? bare]));
    const hash = (...parts) => createHash(given.algorithm.replace('-', '')).update(parts.join(':')).digest('hex');
    if (algorithms.includes(given.algorithm) && nonces.delete(given.nonce)) {
      const secret = hash(username, 'camera', password);
      if (given.response === hash(secret, given.nonce, given.nc, given.cnonce, 'auth', hash('POST', url))) return null;
    }
    const nonce = randomBytes(8).toString('hex');
    nonces.add(nonce);
    const challenges = algorithms.map(
      (name) => `Digest realm="camera", qop="auth", nonce="${nonce}", algorithm=${name}`,
    );
    return { status: 401, challenges };
  };

export const LOGINS = {
  none: () => null,
  'WS-Security': wsSecurity,
  'Digest MD5': digest('MD5'),
  'Digest SHA-256': digest('SHA-256'),
  'either Digest, and WS-Security too': (request, account) =>
    digest('MD5', 'SHA-256')(request, account) ?? wsSecurity(request, account),
  'Digest, refusing WS-Security': (request, account) =>
    request.body.includes('<Security')
      ? { status: 500, fault: ['MustUnderstand', 'The header Security was not understood'] }
      : digest('MD5')(request, account),
};
