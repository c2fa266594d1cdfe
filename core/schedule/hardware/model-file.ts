import presets from '../../../assets/device-models.json' with { type: 'json' };
import { InputError } from '../../support/errors.ts';
import { checkJsonSize, checkMegabytes, parseJson } from '../../support/json.ts';
import { decodeText } from '../../support/text.ts';
import { checkedModel, IDEAL_MODEL, type DeviceModel } from './device-model.ts';

const MOST_MEGABYTES = 1;
const MOST_VALUES = 1000;

/** Round figures for kinds of device. None describes a maker's product. */
export const DEVICE_MODELS: readonly DeviceModel[] = [{}, ...presets].map((preset) => ({ ...IDEAL_MODEL, ...preset }));

/** A JSON object with any of the model's fields. The rest are those of the ideal model, and the name is the file's. */
export function readDeviceModel(bytes: Uint8Array, fileName: string): DeviceModel {
  const refusal = (fault: string): InputError => new InputError(`${fileName} is not a device model: ${fault}`);
  checkMegabytes(fileName, bytes.length, MOST_MEGABYTES);
  const text = decodeText(bytes);
  checkJsonSize(fileName, text, MOST_VALUES);
  const data = parseJson(text, (fault) => `${fileName} is not a device model: it is not valid JSON, as ${fault}.`);
  if (typeof data !== 'object' || data === null || Array.isArray(data)) throw refusal('it must hold one JSON object.');
  const fields = Object.keys(IDEAL_MODEL);
  const stray = Object.keys(data).find((key) => !fields.includes(key));
  if (stray !== undefined) throw refusal(`"${stray}" is not one of ${fields.join(', ')}.`);
  return checkedModel({ ...IDEAL_MODEL, modelName: fileName.replace(/(?<=.)\.json$/i, '').slice(0, 100), ...data });
}
