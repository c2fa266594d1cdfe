import { escapeXml, type Ends } from '../../core/index.ts';
import type { Camera } from './cameras.ts';
import { DeviceFault } from './fault.ts';
import { floatOf, type Reply } from './reply.ts';
import { LoginRefusal, Refusal, Session } from './session.ts';

/** Seconds for each reply. */
const TIMEOUT = 10;
/** Milliseconds. WS-Security stamps each request with the camera's time, and a patrol outlasts any clock's accuracy. */
const CLOCK_LIFE = 600_000;
/** What cameras put in the error field when all is well. */
const NO_ERROR = /^(|0|ok|none|null|normal|success|no[\s_-]*errors?)\.?$/i;

/** An absolute space and its ranges. A zoom space has `x` only. */
export interface Space {
  uri: string;
  x: Ends;
  y: Ends;
}

/** What a camera offers for pan and tilt, or for zoom. */
export interface Offer {
  spaces: Space[];
  /** The URI in which it reports, or ''. */
  defaultSpace: string;
  /** What its settings confine it to, if they name a space. */
  limits: Space;
}

export interface Position {
  panTilt: { space: string; x: number; y: number };
  zoom: { space: string; x: number } | null;
}

/** A space that the camera did not name is ''. */
export interface Status {
  panTilt: Position['panTilt'] | null;
  zoom: Position['zoom'];
  saysMoving: boolean;
  /** Quoted, or ''. */
  error: string;
}

/** A camera's PTZ service, in its own units. Every failure is a `DeviceFault`. */
export interface Link {
  panTilt: Offer;
  zoom: Offer;
  move(position: Position): Promise<void>;
  status(): Promise<Status>;
  stop(): Promise<void>;
}

/** Logs in and reads what the camera offers. Nothing moves. The link lasts until `closed` is aborted. */
export async function connect(camera: Camera, closed: AbortSignal, timeout = TIMEOUT): Promise<Link> {
  const session = new Session(camera, { closed, timeout });
  await readClock(session);
  const { token, configuration } = await logIn(session, camera);
  const options = await session.ask('GetConfigurationOptions', (done) =>
    session.client.getConfigurationOptions(escapeXml(configuration.attribute('token')), done),
  );
  return linkOver(session, escapeXml(token), configuration, options.child('PTZConfigurationOptions', 'Spaces'));
}

function linkOver(session: Session, profileToken: string, configuration: Reply, spaces: Reply): Link {
  const { client } = session;
  const offerOf = (space: string, defaultSpace: string, limits: string): Offer => ({
    spaces: spaces.children(space).map(spaceIn),
    defaultSpace: uriOf(configuration.child(defaultSpace).text),
    limits: spaceIn(configuration.child(limits, 'Range')),
  });
  let lastMove: Promise<unknown> = Promise.resolve();
  let clockReadAt = performance.now();
  return {
    // "Pant" is the schema's own spelling.
    panTilt: offerOf('AbsolutePanTiltPositionSpace', 'DefaultAbsolutePantTiltPositionSpace', 'PanTiltLimits'),
    zoom: offerOf('AbsoluteZoomPositionSpace', 'DefaultAbsoluteZoomPositionSpace', 'ZoomLimits'),
    async move({ panTilt: { space, x, y }, zoom }) {
      const options = { profileToken, x, y, xyspace: escapeXml(space), onlySendPanTilt: !zoom };
      const zooming = zoom && { zoom: zoom.x, zoomspace: escapeXml(zoom.space) };
      lastMove = session.ask('AbsoluteMove', (done) => client.absoluteMove({ ...options, ...zooming }, done));
      await lastMove;
    },
    async status() {
      if (performance.now() - clockReadAt > CLOCK_LIFE) {
        clockReadAt = performance.now();
        await readClock(session);
      }
      const response = await session.ask('GetStatus', (done) => client.getStatus({ profileToken }, done));
      return statusIn(response.child('PTZStatus'), session);
    },
    async stop() {
      // A move that landed after the stop would start the motor again.
      await lastMove.catch(() => {});
      await session.ask('Stop', (done) => client.stop({ profileToken, panTilt: true, zoom: true }, done));
    },
  };
}

async function readClock(session: Session): Promise<void> {
  await session.ask('GetSystemDateAndTime', (done) => session.client.getSystemDateAndTime(done));
}

interface Profile {
  token: string;
  configuration: Reply;
}

/** A camera that wants HTTP Digest alone may refuse a WS-Security header. More tries than two could lock the account. */
async function logIn(session: Session, camera: Camera): Promise<Profile> {
  try {
    return await findProfile(session, camera);
  } catch (error) {
    if (!(error instanceof LoginRefusal)) throw error;
    session.client.useWSSecurity = false;
    return findProfile(session, camera);
  }
}

/** The profile that the list names, or else the first that has a PTZ configuration. */
async function findProfile(session: Session, { device, profile: wanted }: Camera): Promise<Profile> {
  const { client } = session;
  try {
    await session.ask('GetServices', (done) => client.getServices(false, done));
  } catch (error) {
    // Older cameras have no GetServices.
    if (!(error instanceof Refusal)) throw error;
    await session.ask('GetCapabilities', (done) => client.getCapabilities(done));
  }
  if (!client.uri?.ptz) throw new DeviceFault(device, 'has no PTZ service, so it cannot be turned');
  const profiles = (await readProfiles(session)).map((profile) => {
    const [first, second] = [profile.child('PTZConfiguration'), profile.child('Configurations', 'PTZ')];
    return { token: profile.attribute('token'), configuration: first.exists ? first : second };
  });
  const profile = wanted
    ? profiles.find(({ token }) => token === wanted)
    : (profiles.find(({ configuration }) => configuration.exists) ?? profiles.at(0));
  if (!profile) {
    const tokens = session.quote(profiles.map(({ token }) => token).join(', '));
    throw new DeviceFault(device, wanted ? `lacks the profile in the list: it has ${tokens}` : 'has no media profile');
  }
  // A profile may hold no more of its configuration than the token.
  const response = await session.ask('GetConfigurations', (done) => client.getConfigurations(done));
  const all = response.children('PTZConfiguration');
  const configuration = profile.configuration.exists
    ? (all.find((one) => one.attribute('token') === profile.configuration.attribute('token')) ?? profile.configuration)
    : all.at(0);
  if (!configuration) throw new DeviceFault(device, 'has no PTZ configuration, so it cannot be turned');
  return { token: profile.token, configuration };
}

/** By the first media service where there is one, since some cameras list the second and do not serve it. */
async function readProfiles(session: Session): Promise<Reply[]> {
  const { client } = session;
  client.media2Support = Boolean(client.uri?.media2 && !client.uri.media);
  return (await session.ask('GetProfiles', (done) => client.getProfiles(done))).children('Profiles');
}

function spaceIn(space: Reply): Space {
  const endsOf = (axis: string): Ends => [
    floatOf(space.child(axis, 'Min').text),
    floatOf(space.child(axis, 'Max').text),
  ];
  return { uri: uriOf(space.child('URI').text), x: endsOf('XRange'), y: endsOf('YRange') };
}

/** The specification breaks the URI of degrees across two lines, and so may a camera. */
function uriOf(text: string): string {
  return text.replace(/\s+/g, '');
}

function statusIn(status: Reply, session: Session): Status {
  const [panTilt, zoom] = ['PanTilt', 'Zoom'].map((name) => {
    const vector = status.child('Position', name);
    const [x, y] = [floatOf(vector.attribute('x')), floatOf(vector.attribute('y'))];
    return { space: uriOf(vector.attribute('space')), x, y };
  });
  const error = status.child('Error').text;
  return {
    panTilt: Number.isFinite(panTilt.x) && Number.isFinite(panTilt.y) ? panTilt : null,
    zoom: Number.isFinite(zoom.x) ? zoom : null,
    saysMoving: status.child('MoveStatus', 'PanTilt').text === 'MOVING',
    error: NO_ERROR.test(error) ? '' : session.quote(error),
  };
}
