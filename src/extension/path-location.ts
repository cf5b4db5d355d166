// Where a path leads from a folder. A folder on a Windows drive or share gets Windows' rules, on any host.

/** The parts of a URI that name a file. On a share, the authority is the server and the path starts with the share. */
export interface FileLocation {
  scheme: string;
  authority: string;
  path: string;
}

/** `C:/`, or `/C:/` as a URI writes it. */
const FROM_DRIVE = /^\/?([a-z]:)(\/.*)$/is;
const FROM_SHARE = /^\/\/([^/]+)(\/[^/]+)(.*)$/s;

/** Whether it needs no folder to start from. */
export function isFullPath(path: string): boolean {
  return /^([a-z]:)?[/\\]/i.test(path);
}

/** Both kinds of slash separate folders. */
export function locate(folder: FileLocation, written: string): FileLocation {
  const { scheme, authority } = folder;
  const path = withoutLongPrefix(written.replaceAll('\\', '/'));

  const fromDrive = FROM_DRIVE.exec(path);
  if (fromDrive) {
    const [, drive, rest] = fromDrive;
    // The authority of any other scheme is the remote machine, which has the drive.
    return { scheme, authority: scheme === 'file' ? '' : authority, path: below(`/${drive}`, rest) };
  }
  const fromShare = FROM_SHARE.exec(path);
  if (fromShare && scheme === 'file') {
    const [, server, share, rest] = fromShare;
    return { scheme, authority: server, path: below(share, rest) };
  }
  const root = rootOf(folder);
  const start = path.startsWith('/') ? '' : folder.path.slice(root.length);
  return { scheme, authority, path: below(root, `${start}/${path}`) };
}

/** Windows writes a long path as `\\?\C:\…` or `\\?\UNC\server\…`. */
function withoutLongPrefix(path: string): string {
  return path.replace(/^\/\/\?\/UNC\//i, '//').replace(/^\/\/\?\//, '');
}

/** The folder's share or drive, such as `/c:`. Empty where there is none. */
function rootOf({ scheme, authority, path }: FileLocation): string {
  const isOnShare = scheme === 'file' && authority !== '';
  const root = isOnShare ? /^\/[^/]+/ : /^\/[a-z]:(?=\/|$)/i;
  return root.exec(path)?.[0] ?? '';
}

/** No `..` leads above the root. */
function below(root: string, path: string): string {
  const names: string[] = [];
  for (const name of path.split('/')) {
    if (name === '..') names.pop();
    else if (name !== '' && name !== '.') names.push(name);
  }
  return `${root}/${names.join('/')}`;
}
