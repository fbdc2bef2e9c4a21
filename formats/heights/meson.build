formats_needs += [
  dependency('json-glib-1.0', version: '>= 1.6', include_type: 'system'),
]
formats_sources += files(
  'ascii.c',
  'exr.c',
  'finishing.c',
  'formats.c',
  'geotiff.c',
  'hgt.c',
  'import.c',
  'mending.c',
  'png.c',
  'raw.c',
  'reading.c',
  'sidecar.c',
  'tiff.c',
  '../world/sources.c',
  '../world/src-paths.c',
)
