// An ONVIF camera on 127.0.0.1, over simulated motors. It has a switch for each way in which real ones misbehave.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { shorterWay } from '../hardware/rig.ts';
import { LOGINS, unescapeXml } from './mock-login.ts';
import { MockAxis } from './mock-motor.ts';

const SPACES = 'http://www.onvif.org/ver10/tptz';
export const DEGREES = `${SPACES}/PanTiltSpaces/SphericalPositionSpaceDegrees`;
export const GENERIC = `${SPACES}/PanTiltSpaces/PositionGenericSpace`;
const ZOOM = `${SPACES}/ZoomSpaces/PositionGenericSpace`;
const NAMESPACES =
  'xmlns:tt="http://www.onvif.org/ver10/schema" xmlns:tptz="http://www.onvif.org/ver20/ptz/wsdl" ' +
  'xmlns:tds="http://www.onvif.org/ver10/device/wsdl" xmlns:trt="http://www.onvif.org/ver10/media/wsdl"';

const WELL_BEHAVED = {
  login: 'WS-Security',
  username: 'operator',
  password: 'se,cr"et<ü>',
  /** Seconds by which its clock is off. */
  skew: 0,
  /** The absolute spaces that it offers. It reports in the first. */
  spaces: [DEGREES, GENERIC],
  /** The angles at the ends of its generic ranges, and those ranges. */
  pan: [-180, 180],
  tilt: [-90, 10],
  genericX: [-1, 1],
  genericY: [-1, 1],
  /** It crosses the end of its pan range by the shorter way. */
  endless: true,
  /** Its range in degrees is given as -INF to INF. */
  unbounded: false,
  /** Generic pans to which its settings confine it. */
  limits: null,
  hasZoom: true,
  token: 'profile_1',
  /** Its services: 'media', 'media2', or 'capabilities' for one too old for GetServices. */
  services: 'media',
  /** Seconds, and degrees a second. */
  lag: 0.05,
  speed: 200,
  /** Degrees: the steps in which it counts, by how much a reading jitters, and by how much it stops short. */
  step: 0,
  noise: 0,
  miss: 0,
  overshoot: 0,
  /** Seconds for which a reading stands before it is renewed. */
  stale: 0,
  namesSpace: true,
  formatNumber: String,
  /** From the seconds since it came to rest, which are negative while it moves. */
  moveStatus: (rested) => (rested < 0 ? 'MOVING' : 'IDLE'),
  error: null,
  reportsPosition: true,
  reportsTarget: false,
  /** A pan changes its zoom: 'unless stated', or 'always'. */
  panZooms: null,
  /** By request: 'fault', 'drop', 'cut short', 'hang' or 'web page'. */
  fails: {},
  /** Its pan motor stops after this share of a move. */
  stallsAfter: 1,
  /** Called after each move is accepted, with the camera and the number of moves so far. */
  onMove: () => {},
};

const along = (value, [a, b], [c, d]) => c + ((value - a) / (b - a)) * (d - c);
const sorted = (ends) => ends.toSorted((a, b) => a - b);
const escapeXml = (words) => words.replace(/[<>&"]/g, (mark) => `&#${mark.charCodeAt(0)};`);
const range = (name, [min, max]) => `<tt:${name}><tt:Min>${min}</tt:Min><tt:Max>${max}</tt:Max></tt:${name}>`;
const space = (uri, x, y?) => `<tt:URI>${uri}</tt:URI>${range('XRange', x)}${y ? range('YRange', y) : ''}`;
const attributesOf = (body, name) => {
  const tag = body.match(new RegExp(`<${name} [^>]*>`))?.[0];
  return tag && Object.fromEntries([...tag.matchAll(/(\w+)="([^"]*)"/g)].map((match) => match.slice(1)));
};

class Fault extends Error {}

export class MockCamera {
  /** Those that passed the login: `{ name, body, t, reply }`. */
  requests = [];
  refusedLogins = 0;
  nonces = new Set();

  /** `now` gives seconds from 0. */
  constructor(now, random, quirks = {}) {
    Object.assign(this, WELL_BEHAVED, quirks, { now, random });
    this.axes = {
      pan: new MockAxis(along(random(), [0, 1], this.pan)),
      tilt: new MockAxis(along(random(), [0, 1], this.tilt)),
      zoom: new MockAxis(this.hasZoom ? random() : 0),
    };
    this.server = createServer(async (request, response) => this.serve(request, await text(request), response));
  }

  async start() {
    await once(this.server.listen(0, '127.0.0.1'), 'listening');
    this.address = `127.0.0.1:${this.server.address().port}`;
    return this;
  }

  close() {
    this.server.close();
    this.server.closeAllConnections();
  }

  named(name) {
    return this.requests.filter((request) => request.name === name);
  }

  /** Someone else moves it. */
  push(axis, by, after = 0) {
    const t = Math.max(this.now(), this.axes[axis].restsAt);
    this.axes[axis].go(t, [this.axes[axis].at(t) + by], { lag: after, speed: 100 });
  }

  get date() {
    return new Date(Date.now() + 1000 * this.skew);
  }

  serve({ headers, url, socket }, envelope, response) {
    const [, body, name] = envelope.match(/<s:Body[^>]*>(<(\w+).*)<\/s:Body>/s);
    const wrap = (content) =>
      `<s:Envelope xmlns:s="http://www.w3.org/2003/05/soap-envelope"><s:Body>${content}</s:Body></s:Envelope>`;
    const refuse = (status, code, reason) => {
      const codes = `<s:Code><s:Value>s:Sender</s:Value><s:Subcode><s:Value>ter:${code}</s:Value></s:Subcode></s:Code>`;
      const words = `<s:Reason><s:Text xml:lang="en">${escapeXml(reason)}</s:Text></s:Reason>`;
      response.writeHead(status).end(wrap(`<s:Fault>${codes}${words}</s:Fault>`));
    };
    const refusal = name !== 'GetSystemDateAndTime' && LOGINS[this.login]({ headers, url, body: envelope }, this);
    if (refusal && (refusal.fault || headers.authorization)) this.refusedLogins++;
    if (refusal?.challenges) return response.writeHead(401, { 'WWW-Authenticate': refusal.challenges }).end();
    if (refusal) return refuse(refusal.status, ...refusal.fault);

    const request = { name, body, t: this.now() };
    this.requests.push(request);
    const failure = this.fails[name];
    if (failure === 'hang') return;
    if (failure === 'drop') return socket.destroy();
    if (failure === 'cut short')
      return response.writeHead(200, { 'Content-Length': 999 }).write('<s:', () => socket.end());
    if (failure === 'web page') return response.writeHead(404).end('<html><body>Not found</body></html>');
    if (failure === 'fault') return refuse(500, 'ActionNotSupported', `Not for ${this.username} with ${this.password}`);
    try {
      const prefix = url.includes('ptz') ? 'tptz' : url.includes('media') ? 'trt' : 'tds';
      const token = body.match(/<ProfileToken>([^<]*)/)?.[1];
      if (token !== undefined && unescapeXml(token) !== this.token) throw new Fault('NoPTZProfile');
      if (!this[name]) throw new Fault('ActionNotSupported');
      request.reply = `<${prefix}:${name}Response ${NAMESPACES}>${this[name](body) ?? ''}</${prefix}:${name}Response>`;
      response.end(wrap(request.reply));
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      refuse(400, error.message, 'Refused');
    }
  }

  GetSystemDateAndTime() {
    const parts = this.date.toISOString().split(/\D/).map(Number);
    const fields = (from, ...names) =>
      names.map((name, index) => `<tt:${name}>${parts[from + index]}</tt:${name}>`).join('');
    const time = `<tt:Time>${fields(3, 'Hour', 'Minute', 'Second')}</tt:Time><tt:Date>${fields(0, 'Year', 'Month', 'Day')}</tt:Date>`;
    return `<tds:SystemDateAndTime><tt:UTCDateTime>${time}</tt:UTCDateTime></tds:SystemDateAndTime>`;
  }

  /** As a camera behind a router does, it gives an address at which the controller cannot reach it. */
  serviceAddress(path) {
    return `http://${this.decoy ?? this.address}/onvif/${path}`;
  }

  GetServices() {
    if (this.services === 'capabilities') throw new Fault('ActionNotSupported');
    const services = ['ver10/device', 'ver20/ptz', this.services === 'media2' ? 'ver20/media' : 'ver10/media'];
    return services
      .map(
        (path) =>
          `<tds:Namespace>http://www.onvif.org/${path}/wsdl</tds:Namespace><tds:XAddr>${this.serviceAddress(path)}</tds:XAddr>`,
      )
      .map((service) => `<tds:Service>${service}</tds:Service>`)
      .join('');
  }

  GetCapabilities() {
    const service = (name) =>
      `<tt:${name}><tt:XAddr>${this.serviceAddress(name.toLowerCase())}</tt:XAddr></tt:${name}>`;
    return `<tds:Capabilities>${service('Media')}${service('PTZ')}</tds:Capabilities>`;
  }

  /** The first profile has no PTZ. */
  GetProfiles() {
    const [first, second] =
      this.services === 'media2'
        ? ['<trt:Configurations/>', `<trt:Configurations>${this.configuration('trt:PTZ')}</trt:Configurations>`]
        : ['', this.configuration('tt:PTZConfiguration')];
    const profile = (token, content) =>
      `<trt:Profiles token="${escapeXml(token)}"><tt:Name>a</tt:Name>${content}</trt:Profiles>`;
    return profile('audio', first) + profile(this.token, second);
  }

  configuration(tag) {
    const content = [
      '<tt:Name>ptz</tt:Name><tt:UseCount>1</tt:UseCount><tt:NodeToken>node</tt:NodeToken>',
      this.spaces[0] &&
        `<tt:DefaultAbsolutePantTiltPositionSpace>${this.spaces[0]}</tt:DefaultAbsolutePantTiltPositionSpace>`,
      this.hasZoom && `<tt:DefaultAbsoluteZoomPositionSpace>${ZOOM}</tt:DefaultAbsoluteZoomPositionSpace>`,
      this.limits &&
        `<tt:PanTiltLimits><tt:Range>${space(GENERIC, this.limits, ['-INF', 'INF'])}</tt:Range></tt:PanTiltLimits>`,
    ];
    return `<${tag} token="001">${content.filter(Boolean).join('')}</${tag}>`;
  }

  GetConfigurations() {
    return this.configuration('tptz:PTZConfiguration');
  }

  rangesOf(uri) {
    return uri === GENERIC ? [this.genericX, this.genericY] : [sorted(this.pan), sorted(this.tilt)];
  }

  GetConfigurationOptions(body) {
    if (!body.includes('>001<')) throw new Fault('NoConfig');
    const panTilt = this.spaces.map((uri) => {
      const [x, y] = this.rangesOf(uri);
      const content = space(uri, this.unbounded && uri === DEGREES ? ['-INF', 'INF'] : x, y);
      return `<tt:AbsolutePanTiltPositionSpace>${content}</tt:AbsolutePanTiltPositionSpace>`;
    });
    const zoom = this.hasZoom
      ? `<tt:AbsoluteZoomPositionSpace>${space(ZOOM, [0, 1])}</tt:AbsoluteZoomPositionSpace>`
      : '';
    const velocity = space(`${SPACES}/PanTiltSpaces/VelocityGenericSpace`, [-1, 1], [-1, 1]);
    const spaces = `${panTilt.join('')}${zoom}<tt:ContinuousPanTiltVelocitySpace>${velocity}</tt:ContinuousPanTiltVelocitySpace>`;
    return `<tptz:PTZConfigurationOptions><tt:Spaces>${spaces}</tt:Spaces>${range('PTZTimeout', ['PT1S', 'PT9S'])}</tptz:PTZConfigurationOptions>`;
  }

  /** The pan as it counts it. */
  counted(pan) {
    const middle = (this.pan[0] + this.pan[1]) / 2;
    return this.endless ? middle + shorterWay(pan - middle) : pan;
  }

  AbsoluteMove(body) {
    const [{ x, y, space: uri = this.spaces[0] }, zoom] = [attributesOf(body, 'PanTilt'), attributesOf(body, 'Zoom')];
    if (!this.spaces.includes(uri) || (zoom && !this.hasZoom)) throw new Fault('SpaceNotSupported');
    const ranges = this.rangesOf(uri);
    const values = [Number(x), Number(y)];
    if (!values.every((value, axis) => value >= ranges[axis][0] && value <= ranges[axis][1]))
      throw new Fault('InvalidPosition');
    const [pan, tilt] =
      uri === GENERIC ? [along(values[0], ranges[0], this.pan), along(values[1], ranges[1], this.tilt)] : values;
    const t = this.now();
    const from = this.axes.pan.at(t);
    const turn = this.endless ? shorterWay(pan - from) : pan - from;
    const end = from + this.stallsAfter * turn - Math.sign(turn) * Math.min(this.miss, Math.abs(turn));
    const motion = { lag: this.lag * (0.2 + 1.6 * this.random()), speed: this.speed * (0.5 + this.random()) };
    this.axes.pan.go(t, [end + Math.sign(turn) * this.overshoot, end], motion);
    this.axes.tilt.go(t, [tilt], motion);
    if (this.panZooms === 'always' || (this.panZooms && !zoom)) this.axes.zoom.go(t, [0.6], { lag: 0, speed: 2 });
    else if (zoom) this.axes.zoom.go(t, [Number(zoom.x)], { lag: motion.lag, speed: 2 });
    this.onMove(this, this.named('AbsoluteMove').length);
  }

  GetStatus() {
    const now = this.now();
    const t = this.reportsTarget ? Infinity : this.stale ? now - (now % this.stale) : now;
    const pan = this.axes.pan.at(t) + this.noise * (2 * this.random() - 1);
    const angles = [this.counted(this.step ? this.step * Math.round(pan / this.step) : pan), this.axes.tilt.at(t)];
    const [uri = GENERIC] = this.spaces;
    const values =
      uri === GENERIC
        ? [along(angles[0], this.pan, this.genericX), along(angles[1], this.tilt, this.genericY)]
        : angles;
    const [x, y] = values.map((value) => this.formatNumber(value));
    const zoom = this.hasZoom ? `<tt:Zoom x="${this.axes.zoom.at(t)}"/>` : '';
    const position = `<tt:Position><tt:PanTilt x="${x}" y="${y}"${this.namesSpace ? ` space="${uri}"` : ''}/>${zoom}</tt:Position>`;
    const content = [
      this.reportsPosition && position,
      `<tt:MoveStatus><tt:PanTilt>${this.moveStatus(now - this.axes.pan.restsAt)}</tt:PanTilt></tt:MoveStatus>`,
      this.error && `<tt:Error>${this.error}</tt:Error>`,
      `<tt:UtcTime>${this.date.toISOString()}</tt:UtcTime>`,
    ];
    return `<tptz:PTZStatus>${content.filter(Boolean).join('')}</tptz:PTZStatus>`;
  }

  Stop() {
    for (const axis of Object.values(this.axes)) axis.halt(this.now());
  }
}
