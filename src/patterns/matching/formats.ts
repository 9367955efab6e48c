import type * as AjvFormats from 'ajv-formats/dist/formats.js';
import { lazyModule } from '../../basics/lazy-module.js';
import { cssColorValidator } from './css-color.js';
import { validatorMatcher, type Matcher } from './matcher.js';

type Validator = ((value: string) => boolean) | RegExp;

interface Format {
  /** What a message says that it wants. The first sample follows. */
  wants: string;
  samples: string[];
  /** By default, JSON Schema's format of the same name. */
  load?: () => Validator;
  /** What servers send under this name, though the standard refuses it. */
  sentByServers?: (value: string) => boolean;
}

const ajvFormats = lazyModule<typeof AjvFormats>('ajv-formats/dist/formats.js');
const semver = lazyModule<{ valid: (version: string) => string | null }>('semver');

function schemaFormat(name: string): Validator {
  const format = ajvFormats.fullFormats[name as AjvFormats.FormatName] as Validator | { validate: Validator };
  return 'validate' in format ? format.validate : format;
}

function isOfSchemaFormat(name: AjvFormats.FormatName, value: string): boolean {
  const validator = schemaFormat(name);
  return validator instanceof RegExp ? validator.test(value) : validator(value);
}

function semanticVersion(): Validator {
  const { valid } = semver;
  // The library forgives a leading `v` and white space, which the specification does not.
  return (value) => /^\d\S*$/.test(value) && valid(value) !== null;
}

const withSeconds = (time: string): string => time.replace(/(?<=(?:^|[T ])\d\d:\d\d)(?![:\d])/i, ':00');
const isRelativeUri = (value: string): boolean => isOfSchemaFormat('uri-reference', value);

const DURATIONS_OF_SERVERS = [
  // ISO 8601 with signs and fractions, .NET's and Django's clock notation, and the units of Go and Protocol Buffers.
  /^[-+]?P(?=.*\d)(?:-?\d+(?:[.,]\d+)?[YMWD])*(?:T(?:-?\d+(?:[.,]\d+)?[HMS])+)?$/,
  /^-?(?:\d+[.: ])?\d+:[0-5]\d(?::[0-5]\d(?:\.\d+)?)?$/,
  /^-?(?:\d+(?:\.\d+)?(?:[nuµm]?s|[mhdwy]))+$/,
];

const WEB_ADDRESSES = ['https://example.com/a', 'http://example.com', 'urn:a:b'];
const UUID = '123e4567-e89b-42d3-a456-426614174000';

const FORMATS = new Map<string, Format>(
  Object.entries<Format>({
    uuid: { wants: 'a UUID', samples: [UUID, UUID.toUpperCase()] },
    email: { wants: 'an address', samples: ['ann@example.com'] },
    uri: { wants: 'a URI with a scheme', samples: WEB_ADDRESSES, sentByServers: isRelativeUri },
    url: {
      wants: 'a URL with a scheme',
      samples: WEB_ADDRESSES,
      load: () => (value) => URL.canParse(value),
      sentByServers: isRelativeUri,
    },
    hostname: { wants: 'a host name', samples: ['example.com', 'localhost'] },
    ipv4: { wants: 'four numbers up to 255', samples: ['192.0.2.1'] },
    ipv6: { wants: 'an IPv6 address', samples: ['2001:db8::1', '2001:0db8:0000:0000:0000:0000:0000:0001'] },
    date: { wants: 'a real date', samples: ['2026-03-14'] },
    time: {
      wants: 'a time with seconds and an offset',
      samples: ['09:30:00Z', '09:30:00.000Z', '09:30:00+01:00'],
      sentByServers: (value) => isOfSchemaFormat('iso-time', withSeconds(value)),
    },
    'date-time': {
      wants: 'a date and a time with an offset',
      samples: ['2026-03-14T09:30:00Z', '2026-03-14T09:30:00.000Z', '2026-03-14T09:30:00+01:00'],
      sentByServers: (value) => isOfSchemaFormat('iso-date-time', withSeconds(value)),
    },
    duration: {
      wants: 'an ISO 8601 duration',
      samples: ['PT1H30M', 'P1D'],
      sentByServers: (value) => DURATIONS_OF_SERVERS.some((form) => form.test(value)),
    },
    semver: { wants: 'a version', samples: ['1.2.3', '1.2.3-rc.1'], load: semanticVersion },
    'hex-color': {
      wants: '# and 3, 4, 6 or 8 hex digits',
      samples: ['#ff8800', '#F80'],
      load: () => /^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i,
    },
    'css-color': { wants: 'a CSS colour', samples: ['rgb(255 136 0)', '#ff8800', 'red'], load: cssColorValidator },
  }),
);

export const FORMAT_NAMES = [...FORMATS.keys()];

export const formatLabel = (name: string): string => `format ${name}`;
export const samplesOfFormat = (name: string): readonly string[] => FORMATS.get(name)?.samples ?? [];
export const isSentByServers = (name: string, value: string): boolean =>
  FORMATS.get(name)?.sentByServers?.(value) ?? false;

/** Loads the validator here, since a watchdog that stopped a match must not leave a module half loaded. */
export function builtInFormat(name: string): Matcher | undefined {
  const format = FORMATS.get(name);
  if (!format) return undefined;
  const validator = format.load?.() ?? schemaFormat(name);
  const outline = validator instanceof RegExp ? validator : undefined;
  const test = validator instanceof RegExp ? (value: string): boolean => validator.test(value) : validator;
  const label = formatLabel(name);
  return {
    ...validatorMatcher(label, test),
    outline,
    wording: `${label}: ${format.wants}, such as ${format.samples[0]}`,
  };
}
