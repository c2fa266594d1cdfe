// The package's entry point loads its discovery, which we must never use, and its own types say that a space is a
// number. So we import the client alone, and declare what we use of it.
declare module 'onvif/lib/cam.js' {
  import type { Agent } from 'node:http';

  export type Callback = (error: Error | null | false, parsed?: unknown, xml?: string) => void;

  export interface CamOptions {
    hostname: string;
    port: number;
    path?: string;
    useSecure: boolean;
    username: string;
    password: Buffer;
    agent: Agent;
    timeout: number;
    preserveAddress: true;
    autoconnect: false;
  }

  export interface MoveOptions {
    profileToken: string;
    x: number;
    y: number;
    xyspace: string;
    zoom?: number;
    zoomspace?: string;
    onlySendPanTilt: boolean;
  }

  export class Cam {
    constructor(options: CamOptions);
    username: string;
    useWSSecurity: boolean;
    media2Support?: boolean;
    uri?: Partial<Record<'ptz' | 'media' | 'media2', unknown>>;
    on(event: 'rawResponse', listener: (xml: string, httpStatus: number) => void): void;
    getSystemDateAndTime(done: Callback): void;
    getServices(includeCapability: boolean, done: Callback): void;
    getCapabilities(done: Callback): void;
    getProfiles(done: Callback): void;
    getConfigurations(done: Callback): void;
    getConfigurationOptions(token: string, done: Callback): void;
    getStatus(options: { profileToken: string }, done: Callback): void;
    absoluteMove(options: MoveOptions, done: Callback): void;
    stop(options: { profileToken: string; panTilt: boolean; zoom: boolean }, done: Callback): void;
    _envelopeHeader(): string;
  }
}
