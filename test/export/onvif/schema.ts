// Validates PTZ messages against ONVIF's own schemas, which are not part of the project.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { scratchFolder } from '../../cli/scratch.ts';

const SPECS = resolve('../shared/onvif/wsdl');
export const hasXmllint = !spawnSync('xmllint', ['--version']).error;
export const canValidate = hasXmllint && existsSync(SPECS);

/** What xmllint says of these messages, but for the line with which it passes each. */
export function schemaFaults(messages: string[]) {
  const files = Object.fromEntries(messages.map((text, index) => [`${index}.xml`, text]));
  const cwd = scratchFolder({ ...schemaFiles(), ...files });
  const names = Object.keys(files);
  const { stderr } = spawnSync('xmllint', ['--nonet', '--noout', '--schema', 'ptz.xsd', ...names], {
    cwd,
    encoding: 'utf8',
  });
  return stderr === names.map((name) => `${name} validates\n`).join('')
    ? null
    : stderr.replace(/^.* validates\n/gm, '');
}

/** A scratch copy that libxml2 can compile offline: stubs for four imports, and one ambiguous wildcard dropped. */
function schemaFiles() {
  const read = (path) => readFileSync(`${SPECS}/${path}`, 'utf8');
  const types = (...names) => names.map((name) => `<xs:complexType name="${name}"/>`).join('');
  const stubs = [
    '<xs:attribute name="contentType"/>',
    types('Envelope', 'Fault'),
    types('FilterType', 'NotificationMessageHolderType'),
    '<xs:element name="Include"/>',
  ];
  const files = { 'common.xsd': read('ver10/schema/common.xsd') };
  files['onvif.xsd'] = read('ver10/schema/onvif.xsd')
    .replace(/(name="VideoSourceConfigurationOptionsExtension2">.*?)<xs:any [^>]*\/>/s, '$1')
    .replace(/namespace="([^"]*)" schemaLocation="http[^"]*"/g, (_, namespace) => {
      const name = `stub${stubs.length}.xsd`;
      files[name] =
        `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" targetNamespace="${namespace}">${stubs.shift()}</xs:schema>`;
      return `namespace="${namespace}" schemaLocation="${name}"`;
    });
  const [ptz] = read('ver20/ptz/wsdl/ptz.wsdl').match(/<xs:schema .*<\/xs:schema>/s);
  return { ...files, 'ptz.xsd': ptz.replace('../../../ver10/schema/', '') };
}
