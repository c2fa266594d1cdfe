// Asks the system whether the window is on screen. The page cannot tell: Electron paints a hidden window too.
import { spawnSync } from 'node:child_process';

const ON_SCREEN_ON_MACOS = `ObjC.import('CoreGraphics');
ObjC.deepUnwrap(ObjC.castRefToObject($.CGWindowListCopyWindowInfo($.kCGWindowListOptionOnScreenOnly, 0)))
  .filter((each) => each.kCGWindowLayer === 0).map((each) => each.kCGWindowOwnerName).join('\\n')`;

/** Each prints the names of the windows that are shown. */
const LISTINGS = {
  x11: ['xdotool', 'search', '--onlyvisible', '--name', 'Searchlight', 'getwindowname', '%@'],
  wayland: ['swaymsg', '-t', 'get_tree'],
  win32: ['powershell', '-NoProfile', '-Command', '(Get-Process Searchlight).MainWindowTitle'],
  darwin: ['osascript', '-l', 'JavaScript', '-e', ON_SCREEN_ON_MACOS],
};

export function isWindowShown({ platform, env } = process, run = spawnSync) {
  const system = platform === 'linux' ? (env.WAYLAND_DISPLAY ? 'wayland' : 'x11') : platform;
  const [command, ...args] = LISTINGS[system];
  const { error, stdout } = run(command, args, { encoding: 'utf8' });
  if (error) throw new Error(`The window cannot be looked for without ${command}.`, { cause: error });
  return stdout.includes('Searchlight');
}
