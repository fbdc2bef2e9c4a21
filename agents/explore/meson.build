agents_sources += files(
  'exploring.c',
  'histogram.c',
  'knobs.c',
  'maker.c',
  'subject.c',
)

subdir('makers')
