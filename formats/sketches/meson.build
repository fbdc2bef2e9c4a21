formats_needs += dependency('json-glib-1.0', version: '>= 1.6', include_type: 'system')
formats_sources += files(
  'drawing.c',
  'fitting.c',
  'geojson.c',
  'joining.c',
  'json-text.c',
  'meaning.c',
  'shaping.c',
  'svg-names.c',
  'svg-path.c',
  'svg-shapes.c',
  'svg-text.c',
  'svg-values.c',
  'svg.c',
  'tracing.c',
)
